import { prefersStillness } from '../dom/page/top-layer';
import type { Point } from '../protocol/geometry';

const ZERO: Point = { x: 0, y: 0 };
const EASING = 'cubic-bezier(0.2, 0, 0, 1)';
export const SLIDE_TIME = 220;

/** An element, where it lies by itself, and where it is to be seen. */
export interface Slide {
  readonly id: string;
  readonly element: Element;
  readonly lies: Point;
  readonly to: Point;
  /** Where to set out from. Default: where it is now seen. */
  readonly from?: Point;
  /** It comes from the hand or from another list, and so passes over its neighbours. */
  readonly isFlying?: boolean;
}

interface Sliding extends Slide {
  readonly from: Point;
  readonly animation: Animation | undefined;
}

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const isNear = (a: Point, b: Point, limit = 0.5): boolean =>
  Math.abs(a.x - b.x) < limit && Math.abs(a.y - b.y) < limit;

function seenAt({ from, to, animation }: Sliding): Point {
  const share = animation?.effect?.getComputedTiming().progress ?? 1;
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Not part of the slide's own animation, which could then not run off the main thread. */
function raise(element: Element, duration: number): void {
  const isStatic = getComputedStyle(element).position === 'static';
  const raised = { zIndex: 1, ...(isStatic && { position: 'relative' }) };
  element.animate([raised, raised], duration);
}

/**
 * Slides elements with animations of `translate`, which leave their styles and attributes to the
 * framework. When the framework moves or replaces one, it carries on from where it was seen.
 */
export class Slider {
  private byId = new Map<string, Sliding>();
  private byElement = new Map<Element, Sliding>();

  readonly offsetOf = (element: Element): Point => {
    const sliding = this.byElement.get(element);
    return sliding?.animation ? minus(seenAt(sliding), sliding.lies) : ZERO;
  };

  /** Puts these in their places, and lets go of all others. */
  show(slides: readonly Slide[]): void {
    const former = this.byId;
    const ids = new Set(slides.map(({ id }) => id));
    const gone = [...former.values()].filter(({ id }) => !ids.has(id));
    const duration = prefersStillness() ? 0 : SLIDE_TIME;
    const next = slides.map((slide): Sliding => {
      const { id, element, lies, to } = slide;
      // A row that has just come takes over from the stand-in that held its place.
      const was = former.get(id) ?? gone.find((other) => isNear(other.to, to, 2));
      if (was?.element === element && !slide.from && isNear(was.to, to) && isNear(was.lies, lies)) {
        return { ...was, id };
      }
      // One that scrolls into view is in its place already.
      const from = slide.from ?? (was ? seenAt(was) : former.size ? to : lies);
      const translate = [from, to].map(({ x, y }) => `${x - lies.x}px ${y - lies.y}px`);
      // Held even at rest, because gaining or losing a transform lays the whole list out again.
      const timing = { duration, easing: EASING, fill: 'forwards' } as const;
      const needsNone = isNear(to, lies) && isNear(from, to);
      const animation = needsNone ? undefined : element.animate?.({ translate }, timing);
      const isFlying = slide.isFlying || (was?.isFlying && !isNear(from, was.to));
      if (animation && isFlying) raise(element, duration);
      return { ...slide, from, isFlying, animation };
    });
    const kept = new Set(next.map(({ animation }) => animation));
    for (const { animation } of former.values()) if (!kept.has(animation)) animation?.cancel();
    this.byId = new Map(next.map((sliding) => [sliding.id, sliding]));
    this.byElement = new Map(next.map((sliding) => [sliding.element, sliding]));
  }
}
