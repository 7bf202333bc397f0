import { prefersStillness } from '../../dom/page/top-layer';
import type { Point } from '../../protocol/geometry';
import { isNear, minus, ZERO } from '../geometry/boxes';
import type { SortableOptions } from '../options';

export interface Timing {
  readonly duration: number;
  readonly easing: string;
}

/** How slides run, from a list's `animation`. */
export function timingOf(animation: SortableOptions<unknown>['animation']): Timing {
  const { duration = 220, easing = 'cubic-bezier(0.2, 0, 0, 1)' } = animation || {};
  return { duration: animation === false || prefersStillness() ? 0 : duration, easing };
}

/** An element, where it lies by itself, and where it is to be seen. */
export interface Slide {
  /** Follows an item from one element to the next. */
  readonly id: unknown;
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
  animation?: Animation;
  /** The slide is all that the element's `translate` holds. */
  ownsTranslate?: boolean;
}

const isAt = (a: Point, b: Point): boolean => isNear(a, b, 0.5);

function seenAt({ from, to, animation }: Sliding): Point {
  const share = animation?.effect?.getComputedTiming().progress ?? 1;
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** The keyframes that take an element through some offsets from where it lies. */
function keyframesFor(element: Element, offsets: readonly Point[]): Keyframe[] {
  const { display, translate } = getComputedStyle(element);
  // Transforms do not apply to a run of text.
  if (display === 'inline' && !element.matches('img,svg,video,canvas')) {
    return offsets.map(({ x, y }) => ({ position: 'relative', left: `${x}px`, top: `${y}px` }));
  }
  // Only where it has one of its own, since an animation that adds runs on the main thread.
  const composite = translate === 'none' ? 'replace' : 'add';
  return offsets.map(({ x, y }) => ({ translate: `${x}px ${y}px`, composite }));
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
  private byId = new Map<unknown, Sliding>();
  private byElement = new Map<Element, Sliding>();

  readonly offsetOf = (element: Element): Point => {
    const sliding = this.byElement.get(element);
    if (!sliding?.animation) return ZERO;
    if (!sliding.ownsTranslate) return minus(seenAt(sliding), sliding.lies);
    // In Chromium an animation's progress may be a frame ahead of the style that rects come from.
    const [x, y] = getComputedStyle(element).translate.split(' ').map(Number.parseFloat);
    return { x: x || 0, y: y || 0 };
  };

  /** Puts these in their places, and lets go of all others. */
  show(slides: readonly Slide[], timing: Timing): void {
    const former = this.byId;
    const ids = new Set(slides.map(({ id }) => id));
    const gone = [...former.values()].filter(({ id }) => !ids.has(id));
    const kept = new Set<Animation | undefined>();
    const started: Sliding[] = [];
    const next = slides.map((slide): Sliding => {
      const { id, element, lies, to } = slide;
      // A row that has just come takes over from the stand-in that held its place.
      const was = former.get(id) ?? gone.find((other) => isNear(other.to, to, 2));
      if (was?.element === element && !slide.from && isAt(was.to, to) && isAt(was.lies, lies)) {
        kept.add(was.animation);
        return { ...was, id };
      }
      // One that scrolls into view is in its place already.
      const from = slide.from ?? (was ? seenAt(was) : former.size ? to : lies);
      const isFlying = slide.isFlying || (was?.isFlying && !isAt(from, was.to));
      const sliding = { ...slide, from, isFlying };
      if (!isAt(to, lies) || !isAt(from, to)) started.push(sliding);
      return sliding;
    });
    for (const { animation } of former.values()) if (!kept.has(animation)) animation?.cancel();
    // All styles are read before any slide begins, so that they are worked out only once.
    const keyframes = started.map(({ element, from, to, lies }) =>
      keyframesFor(element, [minus(from, lies), minus(to, lies)]),
    );
    for (const [n, sliding] of started.entries()) {
      const { element, isFlying } = sliding;
      // Held even at rest, because gaining or losing a transform lays the whole list out again.
      sliding.animation = element.animate?.(keyframes[n] ?? [], { ...timing, fill: 'forwards' });
      sliding.ownsTranslate = keyframes[n]?.[0]?.composite === 'replace';
      if (sliding.animation && isFlying) raise(element, timing.duration);
    }
    this.byId = new Map(next.map((sliding) => [sliding.id, sliding]));
    this.byElement = new Map(next.map((sliding) => [sliding.element, sliding]));
  }
}
