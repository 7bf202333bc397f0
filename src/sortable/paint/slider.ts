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

/** How an element is moved: by a `translate`, by one added to its own, or by its `inset`. */
type Means = 'replace' | 'add' | 'inset';

interface Sliding extends Slide {
  readonly from: Point;
  animation?: Animation;
  means?: Means;
}

const isAt = (a: Point, b: Point): boolean => isNear(a, b, 0.5);

function seenAt({ from, to, animation }: Sliding): Point {
  const share = animation?.effect?.getComputedTiming().progress ?? 1;
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function meansFor(element: Element): Means {
  const { display, translate } = getComputedStyle(element);
  // Transforms do not apply to a run of text.
  if (display === 'inline' && !element.matches('img,svg,video,canvas')) return 'inset';
  // Added only where it must be, since such an animation runs on the main thread.
  return translate === 'none' ? 'replace' : 'add';
}

function keyframeAt({ x, y }: Point, means: Means = 'replace'): Keyframe {
  return means === 'inset'
    ? { position: 'relative', left: `${x}px`, top: `${y}px` }
    : { translate: `${x}px ${y}px`, composite: means };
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
    if (sliding.means !== 'replace') return minus(seenAt(sliding), sliding.lies);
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
    // Styles are read before anything changes, or the list would be laid out with no slides.
    for (const sliding of started) {
      sliding.means = this.byElement.get(sliding.element)?.means ?? meansFor(sliding.element);
    }
    for (const { animation } of former.values()) if (!kept.has(animation)) animation?.cancel();
    for (const sliding of started) {
      const { element, lies, from, to, means, isFlying } = sliding;
      const keyframes = [from, to].map((point) => keyframeAt(minus(point, lies), means));
      // Held even at rest, because gaining or losing a transform lays the whole list out again.
      sliding.animation = element.animate?.(keyframes, { ...timing, fill: 'forwards' });
      if (sliding.animation && isFlying) raise(element, timing.duration);
    }
    this.byId = new Map(next.map((sliding) => [sliding.id, sliding]));
    this.byElement = new Map(next.map((sliding) => [sliding.element, sliding]));
  }
}
