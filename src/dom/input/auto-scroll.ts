import { contains, type Point } from '../../protocol/geometry';
import type { Behaviour } from '../options';
import { Cleanup } from '../page/cleanup';
import { boundsOf, clamp, viewportOf } from '../page/coordinates';
import { isModal } from '../page/modal';
import { AXES, containersOf, overflowOwner, uncovered } from '../page/scrollers';
import { lineage } from '../page/tree';
import { panBy } from '../page/visual-viewport';
import { type Source, targetElements } from '../registered';
import type { Probe } from './probe';

type Axis = (typeof AXES)[number];

/** A frame that comes later than this is a stall, and must not become a jump. */
const LONGEST_FRAME = 250;
/** While nothing scrolls, a moving pointer is held against the edges only this often. */
const GLANCE_TIME = 100;

/** What scrolls when the user scrolls this element, along each axis, if anything does. */
function scrollersOf(element: Element): (Element | null)[] {
  const { documentElement, scrollingElement } = element.ownerDocument;
  const owner = overflowOwner(element);
  if (!owner) return [];
  const isRoot = element === documentElement;
  const style = getComputedStyle(owner);
  return AXES.map(({ overflow }) => {
    if (isRoot) return /hidden|clip/.test(style[overflow]) ? null : scrollingElement;
    return /auto|scroll/.test(style[overflow]) ? element : null;
  });
}

/** One bit for forwards, and another for backwards. */
const headingOf = (step: number): number => step && (step > 0 ? 1 : 2);

/** A scroller whose edge the pointer is at, and how hard: from -1 at its start to 1 at its end. */
interface Pull {
  readonly element: Element;
  readonly scroller: Element;
  readonly strength: number;
}

/** Scrolls the innermost scroller that the pointer is at the edge of and that has room left. */
export class AutoScroll {
  private readonly cleanup = new Cleanup();
  /** The scrollers that the drag has been in, and what scrolls for each along each axis. */
  private readonly scrollers = new Map<Element, (Element | null)[]>();
  /** Fractions of a pixel, carried to the next frame. */
  private readonly owed = { x: 0, y: 0 };
  /** The ways that the pointer has moved. */
  private readonly headings = { x: 0, y: 0 };
  private nextGlance = 0;
  private readonly edge: number;
  private readonly speed: number;
  private point: Point;
  private pulls: Record<Axis['at'], Pull[]> = { x: [], y: [] };
  private frame: number | undefined;

  constructor(
    private readonly origin: Point,
    private readonly source: Source,
    options: Exclude<Behaviour['autoScroll'], false>,
  ) {
    const { edge = 60, speed = 900 } = typeof options === 'object' ? options : {};
    this.edge = edge;
    this.speed = speed;
    this.point = origin;
    for (const element of containersOf(lineage(source.element))) this.learn(element);
  }

  get isScrolling(): boolean {
    return this.frame !== undefined;
  }

  /**
   * Call it at each move, with the event's time, and without one when the page scrolls or the pointer
   * comes to rest. Away from the edges it asks for no frame.
   */
  follow(found: Probe, time?: number): void {
    this.headings.x |= headingOf(found.x - this.point.x);
    this.headings.y |= headingOf(found.y - this.point.y);
    this.point = found;
    if (time) {
      if (!this.frame && time < this.nextGlance) return;
      this.nextGlance = time + GLANCE_TIME;
    }
    const containers = containersOf(found.elements);
    // The page behind a modal dialog is out of reach.
    const inReach = containers.slice(0, containers.findIndex(isModal) + 1 || undefined);
    this.pulls = { x: [], y: [] };
    for (const element of inReach) this.learn(element);
    for (const element of this.overshot(found, inReach)) this.weigh(element, true);
    for (const element of inReach) this.weigh(element, false);
    if (!this.pulls.x.length && !this.pulls.y.length) return;
    this.frame ??= requestAnimationFrame((now) => this.tick(now, 16));
  }

  readonly stop = (): void => {
    cancelAnimationFrame(this.frame ?? 0);
    this.cleanup.run();
  };

  private learn(element: Element): void {
    const scrollers = scrollersOf(element);
    if (scrollers.some(Boolean)) this.scrollers.set(element, scrollers);
  }

  /** The scrollers that the pointer has left, unless it has gone on to a target beside them. */
  private overshot({ elements }: Probe, around: readonly Element[]): Element[] {
    const { driver } = this.source;
    const target = elements.find((element) =>
      targetElements.of(element, driver).some(({ id }) => driver.acceptingTargets([id]).length),
    );
    const stayed = target ?? around.find((element) => this.scrollers.has(element));
    return [...this.scrollers.keys()].filter(
      (element) => !elements.includes(element) && (!stayed || lineage(element).includes(stayed)),
    );
  }

  /** A scroller that the pointer `isOutside` of goes on as far as one more band past its edge. */
  private weigh(element: Element, isOutside: boolean): void {
    const scrollers = this.scrollers.get(element);
    if (!scrollers) return;
    const viewport = viewportOf(element.ownerDocument);
    const isRoot = element === element.ownerDocument.documentElement;
    const box = uncovered(element, isRoot ? viewport : boundsOf(element));
    for (const [n, { at, size }] of AXES.entries()) {
      const start = Math.max(box[at], viewport[at]);
      const end = Math.min(box[at] + box[size], viewport[at] + viewport[size]);
      const band = Math.min(this.edge, (end - start) / 4);
      const depth = (distance: number): number => clamp(1 - distance / band, 0, 1);
      const strength = depth(end - this.point[at]) - depth(this.point[at] - start);
      const scroller = scrollers[n];
      // An item lifted near an edge must not scroll away before the hand has gone that way.
      const isMeant = !contains(box, this.origin) || this.headings[at] & headingOf(strength);
      const isJustPast =
        contains(box, { ...this.point, [at]: box[at] }) &&
        Math.abs(strength) === 1 &&
        Math.max(start - this.point[at], this.point[at] - end) <= this.edge;
      if (scroller && strength && isMeant && (!isOutside || isJustPast))
        this.pulls[at].push({ element, scroller, strength });
    }
  }

  private tick(now: number, elapsed: number): void {
    const seconds = Math.min(elapsed, LONGEST_FRAME) / 1000;
    const goesOn = AXES.filter((axis) => this.scrollAlong(axis, seconds)).length > 0;
    this.frame = goesOn ? requestAnimationFrame((next) => this.tick(next, next - now)) : undefined;
  }

  private scrollAlong({ at, side, scroll }: Axis, seconds: number): boolean {
    for (const { element, scroller, strength } of this.pulls[at]) {
      const speed = Math.sign(strength) * (0.05 + 0.95 * strength ** 2) * this.speed;
      const wanted = this.owed[at] + speed * seconds;
      const whole = Math.trunc(wanted);
      this.owed[at] = wanted - whole;
      if (!whole) return true;
      // Snapping would pull each small step back. It is off until the drag ends.
      if (getComputedStyle(element).scrollSnapType !== 'none') {
        this.cleanup.style(element, 'scroll-snap-type', 'none');
      }
      const before = scroller[scroll];
      scroller.scrollBy({ [side]: whole, behavior: 'instant' });
      if (scroller[scroll] !== before) return true;
      const { ownerDocument: document } = element;
      if (element === document.documentElement && panBy(document, at, whole)) return true;
    }
    return false;
  }
}
