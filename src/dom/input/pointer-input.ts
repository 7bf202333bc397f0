import { attempt, reportTo } from '../../driver/attempt';
import type { PointerInput as DriverInput } from '../../driver/input';
import type { Point } from '../../protocol/geometry';
import type { DragFeedback } from '../feedback/drag-feedback';
import { behaviourOf, type DomHostOptions } from '../options';
import type { Cleanup } from '../page/cleanup';
import { modifiersOf, pointOf, swallow } from '../page/events';
import { topDocument } from '../page/tree';
import type { Source } from '../registered';
import type { Registry } from '../registry';
import { holdOffBrowser } from './browser-defaults';
import { PointerDrag } from './pointer-drag';
import { type Probe, probe } from './probe';

/** The bit of `buttons` for each `button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16, 32];

/**
 * One pointer's events, from its press on a source to its release, whether or not it comes to drag.
 * It outlasts a drag that is cancelled, since the click of the release is still to be kept back.
 */
export class PointerInput {
  readonly origin: Point;
  private readonly view: Window;
  private latest!: Probe;
  private drag: PointerDrag | undefined;

  constructor(
    readonly source: Source,
    readonly down: PointerEvent,
    private readonly settings: DomHostOptions,
    private readonly cleanup: Cleanup,
    private readonly isSteering: () => boolean,
  ) {
    this.origin = pointOf(down);
    this.view = source.element.ownerDocument.defaultView as Window;
  }

  press(): void {
    const { source, down, view, cleanup } = this;
    const { pointerId, pointerType, button } = down;
    cleanup.on(view, ['pointermove', 'pointerup', 'pointercancel'], (event) => {
      if (event.pointerId === pointerId) this.hear(event);
    });
    // A new first pointer of the same kind means that this one's release was lost.
    cleanup.on(view, ['pointerdown'], (event) => {
      if (event.isPrimary && event.pointerType === pointerType) this.lose();
    });
    // Without capture, so that an element's blur is not heard.
    cleanup.on(view, ['blur', 'pagehide'], this.lose, false);
    for (const listening of new Set([view, topDocument(view.document).defaultView ?? view])) {
      cleanup.on(listening, ['keydown', 'keyup'], (event) => this.key(event));
    }
    const press = { source, down, hasLifted: () => !!this.drag, lose: this.lose };
    holdOffBrowser(press, this.settings, cleanup);
    source.driver.pointerDown({ ...this.read(down), sourceId: source.id, pointerType, button });
  }

  /** The press has become a drag. */
  steer(feedback: DragFeedback, registry: Registry): void {
    const autoScroll = behaviourOf(this.settings, this.source, 'autoScroll') ?? true;
    const { origin, down, latest } = this;
    this.drag = new PointerDrag(feedback, registry, origin, down.pointerId, autoScroll, latest);
  }

  /** Ends the press or cancels the drag: no release is coming. */
  readonly lose = (): void => {
    if (this.isSteering()) this.source.driver.pointerCancel(this.down);
    this.cleanup.run();
  };

  private read(event: PointerEvent): DriverInput {
    const point = pointOf(event);
    this.latest = this.drag?.follow(event, point) ?? probe(this.source, this.origin, point);
    const { x, y, chain } = this.latest;
    return { x, y, chain, pointerId: event.pointerId, modifiers: modifiersOf(event) };
  }

  private hear(event: PointerEvent): void {
    const { type, button, buttons } = event;
    const isHeld = buttons & (BUTTON_BITS[this.down.button] ?? 1);
    // A move names a button when that one is let go while another is held.
    const isLetGo = type === 'pointerup' || (!isHeld && buttons && button === this.down.button);
    if (isLetGo && this.drag) this.release(event);
    else if (isLetGo || !isHeld || type === 'pointercancel') this.lose();
    else if (this.isSteering()) {
      this.source.driver.pointerMove(this.read(event));
      this.drag?.show();
      if (this.drag && this.isSteering()) this.tellMove();
    }
  }

  private tellMove(): void {
    const { x, y } = this.latest;
    const distance = { x: x - this.origin.x, y: y - this.origin.y };
    attempt(
      () => this.source.options.onMove?.({ x, y, distance }),
      (error) => reportTo(this.settings.onError, error),
    );
  }

  private release(event: PointerEvent): void {
    const { cleanup, view } = this;
    // The click and the touchend are still to come, in this same task.
    cleanup.after(0, cleanup.run);
    // On a busy page new input comes before the timer.
    cleanup.on(view, ['pointerdown', 'keydown'], cleanup.run);
    if (this.isSteering()) this.source.driver.pointerUp(this.read(event));
  }

  private key(event: KeyboardEvent): void {
    const drag = this.isSteering() ? this.drag : undefined;
    if (drag && event.type === 'keydown' && event.key === 'Escape') {
      swallow(event);
      drag.feedback.cancel('escape');
      return;
    }
    // Alt alone would open the window's menu, and so end the drag.
    if (drag && event.key === 'Alt') event.preventDefault();
    this.source.driver.setModifiers(modifiersOf(event));
  }
}
