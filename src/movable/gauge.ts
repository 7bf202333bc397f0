import { boundsOf, middleOf, scaleOf } from '../dom/page/coordinates';
import type { Point, Rect } from '../protocol/geometry';
import { byAxis, type Limits } from './constrain';
import type { Shift } from './shift';

/** How far the element is shifted to see what a pixel of its own comes to. */
const TRIAL = 256;
const UNSCALED = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
] as const;

/** The inside of an element in the scene, with all that it can scroll to. */
function insideOf(element: Element): Rect {
  const bounds = boundsOf(element);
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
  if (!offsetWidth || !offsetHeight) return bounds;
  const { overflow, direction } = getComputedStyle(element);
  const isRoot = element === element.ownerDocument.scrollingElement;
  const scrolls = isRoot || /auto|scroll/.test(overflow);
  const width = scrolls ? element.scrollWidth : clientWidth;
  const height = scrolls ? element.scrollHeight : clientHeight;
  // The root's bounds move as it scrolls. Right-to-left content overflows to the left.
  const left = isRoot || !scrolls ? 0 : element.scrollLeft;
  const top = isRoot || !scrolls ? 0 : element.scrollTop;
  const overflowLeft = direction === 'rtl' ? width - clientWidth : 0;
  const scale = scaleOf(element, new DOMRect(0, 0, bounds.width, bounds.height));
  return {
    x: bounds.x + (element.clientLeft - left - overflowLeft) * scale.x,
    y: bounds.y + (element.clientTop - top) * scale.y,
    width: width * scale.x,
    height: height * scale.y,
  };
}

/**
 * Turns the scene's pixels into those that an element is positioned in. It shifts the element and
 * sees where that goes, so it is right under any transform, zoom, `viewBox` or frame.
 */
export class Gauge {
  /** What one pixel to the right, and one downwards, come to in the scene. */
  private basis: readonly [Point, Point] = UNSCALED;
  private bounds: Rect | undefined;
  /** Half the size that it had at the lift, before it took on the look of a drag. */
  private readonly reach: Point;

  constructor(
    private readonly element: Element,
    private readonly shift: Shift,
  ) {
    this.reach = this.halfOf(this.measure());
  }

  /** How far a scene point is from the element's middle, as that is drawn now. */
  fromMiddle(point: Point): Point {
    const middle = middleOf(this.measure());
    const { x, y } = byAxis((at) => point[at] - middle[at]);
    const [right, down] = this.basis;
    const area = right.x * down.y - right.y * down.x;
    return { x: (x * down.y - y * down.x) / area, y: (y * right.x - x * right.y) / area };
  }

  /** The positions that keep the element inside another, given the one that it is `drawnAt`. */
  limits(within: Element, drawnAt: Point): Limits | undefined {
    const inside = insideOf(within);
    // With no layout, nothing is out of bounds.
    if (!inside.width && !inside.height) return undefined;
    const middle = this.fromMiddle(middleOf(inside));
    const half = this.halfOf(inside);
    const limit = (sign: number): Point =>
      byAxis((at) => drawnAt[at] + middle[at] + sign * (half[at] - this.reach[at]));
    return [limit(-1), limit(1)];
  }

  private halfOf({ width, height }: Rect): Point {
    const [right, down] = this.basis;
    return {
      x: width / 2 / Math.hypot(right.x, right.y),
      y: height / 2 / Math.hypot(down.x, down.y),
    };
  }

  /** The element's bounds. A new size may mean a new zoom, so the basis is then found again. */
  private measure(): Rect {
    const { element, shift, bounds: former } = this;
    const bounds = boundsOf(element);
    const growth =
      former && Math.abs(bounds.width - former.width) + Math.abs(bounds.height - former.height);
    if (growth !== undefined && growth < 0.01) return bounds;
    this.bounds = bounds;
    const { by } = shift;
    const [right, down] = UNSCALED.map((unit) => {
      shift.set(byAxis((at) => by[at] + unit[at] * TRIAL));
      const shifted = boundsOf(element);
      return byAxis((at) => (shifted[at] - bounds[at]) / TRIAL);
    }) as [Point, Point];
    shift.set(by);
    // An element with no box does not move.
    this.basis = right.x * down.y === right.y * down.x ? UNSCALED : [right, down];
    return bounds;
  }
}
