import type { Point } from '../protocol/geometry';
import { isSamePoint } from './constrain';

const NO_SHIFT: Point = { x: 0, y: 0 };

const frameOf = ({ x, y }: Point): Keyframe => ({ translate: `${x}px ${y}px`, composite: 'add' });

/**
 * Draws an element away from its place. It is an animation that adds to the element's own styles,
 * so the app may render its position in any way and at any time, and no transition makes it lag.
 */
export class Shift {
  by = NO_SHIFT;
  private held: Animation | undefined;
  private flight: Animation | undefined;
  private isPassable = false;

  constructor(private readonly element: Element) {}

  /** While it `isPassable`, the pointer finds what is under it. */
  set(by: Point, isPassable = this.isPassable): void {
    if (isSamePoint(by, this.by) && isPassable === this.isPassable) return;
    this.by = by;
    this.isPassable = isPassable;
    // Firefox would scroll along with it, if it had chosen it as the anchor of its scroller.
    const frame = {
      ...frameOf(by),
      overflowAnchor: 'none',
      ...(isPassable && { pointerEvents: 'none' }),
    };
    // A simulated DOM has no animations.
    this.held ??= this.element.animate?.(null, { fill: 'both' });
    (this.held?.effect as KeyframeEffect | undefined)?.setKeyframes([frame, frame]);
  }

  /** Lets it go back to its place: at once, or in a flight with this timing. */
  release(timing?: KeyframeAnimationOptions): void {
    const { by, held, element } = this;
    this.flight?.cancel();
    held?.cancel();
    this.held = undefined;
    this.by = NO_SHIFT;
    this.isPassable = false;
    if (!held || !timing || isSamePoint(by, NO_SHIFT)) return;
    this.flight = element.animate([frameOf(by), frameOf(NO_SHIFT)], timing);
  }

  /** Ends the app's own transitions of place, which would start again from where it was lifted. */
  skipTransitions(): void {
    for (const animation of this.element.getAnimations?.() ?? []) {
      const { transitionProperty = '' } = animation as CSSTransition;
      if (/^(left|top|right|bottom|trans|margin|c?[xy]$)/.test(transitionProperty))
        animation.finish();
    }
  }
}
