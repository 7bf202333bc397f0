import { Cleanup } from '../dom/page/cleanup';
import { boundsOf } from '../dom/page/coordinates';
import { prefersStillness } from '../dom/page/top-layer';
import { attempt } from '../driver/attempt';
import type { Point } from '../protocol/geometry';
import { byAxis, constrain, isSamePoint } from './constrain';
import { Gauge } from './gauge';
import { type MovableOptions, positionOf } from './options';
import type { Shift } from './shift';

/** How long a framework may take to render the position, once `onChange` has finished. */
const RENDER_TIME = 250;

/** Where one drag shows its element, from the lift until the app has rendered it or it is back. */
export class Move {
  /** The position that it is shown at. */
  at: Point;
  /** Where it was grabbed, in the scene. Without that it is held by its top left corner. */
  grabbedAt: Point | undefined;
  private readonly gauge: Gauge;
  private readonly cleanup = new Cleanup();
  /** Where it is held, from its middle, in its own pixels. */
  private grip: Point | undefined;
  /** The app's position, as last read, and as it was at the release. */
  private home: Point;
  private homeAtRelease: Point | undefined;
  private isSaved = false;
  private isOver = false;
  private frame = 0;

  constructor(
    private readonly element: Element,
    private readonly shift: Shift,
    private readonly options: () => MovableOptions,

    private readonly report: (error: unknown) => void,
  ) {
    this.at = this.home = positionOf(options());
    this.gauge = new Gauge(element, shift);
    this.cleanup.add(() => this.frame && cancelAnimationFrame(this.frame));
  }

  get isUnmoved(): boolean {
    return isSamePoint(this.at, this.home);
  }

  /** Brings the point that it is held by to a point of the scene. */
  follow(point: Point): void {
    const { gauge, shift } = this;
    // Not at the lift, since the look of a drag may nudge it.
    this.grip ??= gauge.fromMiddle(this.grabbedAt ?? boundsOf(this.element));
    const { grip } = this;
    const pull = gauge.fromMiddle(point);
    const drawnAt = this.drawnAt();
    this.goTo(byAxis((at) => drawnAt[at] + pull[at] - grip[at]));
    shift.set(shift.by, !!this.options().offers);
  }

  /** Shows it at the nearest position that is allowed. */
  goTo(wanted: Point): void {
    const options = this.options();
    const drawnAt = this.drawnAt();
    const limits = options.within ? this.gauge.limits(options.within, drawnAt) : undefined;
    this.show(constrain(wanted, this.home, options, limits));
  }

  /** Keeps it where it is shown, whatever position the app has rendered since. */
  keep(): void {
    if (this.isOver) return;
    this.drawnAt();
    this.show(this.isSaved && this.hasRendered() ? this.home : this.at);
  }

  /** It has been let go. No event tells when a `position` function changes, so each frame asks. */
  hold(): void {
    this.homeAtRelease ??= this.home;
    this.shift.set(this.shift.by, false);
    this.frame ||= globalThis.requestAnimationFrame?.(() => {
      this.frame = 0;
      this.keep();
      if (this.hasRendered()) this.shift.skipTransitions();
      if (this.isSaved && this.hasRendered()) this.stop();
      else this.hold();
    });
  }

  /** The drop has succeeded. It stays until the app renders that, and goes back if it does not. */
  settle(): void {
    this.isSaved = true;
    this.hold();
    this.keep();
    this.cleanup.after(RENDER_TIME, () => this.goBack());
  }

  goBack(): void {
    const { animation } = this.options();
    const { duration = 200, easing = 'ease-out' } = animation || {};
    this.keep();
    this.stop(animation === false || prefersStillness() ? undefined : { duration, easing });
    this.tell(this.home);
  }

  stop(flight?: KeyframeAnimationOptions): void {
    this.isOver = true;
    this.cleanup.run();
    this.shift.release(flight);
  }

  private hasRendered(): boolean {
    return this.isUnmoved || !isSamePoint(this.home, this.homeAtRelease ?? this.home);
  }

  /** Reads the app's position anew. One that has gone wrong is told at the drop, not at each move. */
  private drawnAt(): Point {
    const read = (): Point => positionOf(this.options());
    this.home = attempt(read, () => {}) ?? this.home;
    return byAxis((at) => this.home[at] + this.shift.by[at]);
  }

  private show(position: Point): void {
    this.shift.set(byAxis((at) => position[at] - this.home[at]));
    this.tell(position);
  }

  private tell(position: Point): void {
    if (isSamePoint(position, this.at)) return;
    this.at = position;
    attempt(() => this.options().onMove?.({ ...position }), this.report);
  }
}
