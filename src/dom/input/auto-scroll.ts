import { contains, type Point } from '../../protocol/geometry';
import type { Behaviour } from '../options';
import { Cleanup } from '../page/cleanup';
import { boundsOf, clamp, viewportOf } from '../page/coordinates';
import { isModal } from '../page/modal';
import { overflowOwner, uncovered } from '../page/scrollers';
import type { Probe } from './probe';

const AXES = [
  { at: 'x', size: 'width', side: 'left', scroll: 'scrollLeft', overflow: 'overflowX' },
  { at: 'y', size: 'height', side: 'top', scroll: 'scrollTop', overflow: 'overflowY' },
] as const;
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
    options: Exclude<Behaviour['autoScroll'], false>,
  ) {
    const { edge = 60, speed = 900 } = typeof options === 'object' ? options : {};
    this.edge = edge;
    this.speed = speed;
    this.point = origin;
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
    this.pulls = { x: [], y: [] };
    for (const element of found.elements) {
      const scrollers = this.scrollers.get(element) ?? scrollersOf(element);
      this.scrollers.set(element, scrollers);
      if (scrollers.some(Boolean)) this.weigh(element, scrollers);
      // The page behind a modal dialog is out of reach.
      if (isModal(element)) break;
    }
    if (!this.pulls.x.length && !this.pulls.y.length) return;
    this.frame ??= requestAnimationFrame((now) => this.tick(now, 16));
  }

  readonly stop = (): void => {
    cancelAnimationFrame(this.frame ?? 0);
    this.cleanup.run();
  };

  private weigh(element: Element, scrollers: readonly (Element | null)[]): void {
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
      if (scroller && strength && isMeant) this.pulls[at].push({ element, scroller, strength });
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
    }
    return false;
  }
}
