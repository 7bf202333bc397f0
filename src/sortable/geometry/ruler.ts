import { scaleOf } from '../../dom/page/coordinates';
import type { Point, Rect } from '../../protocol/geometry';
import { minus, partsOf, shifted, union } from './boxes';

/**
 * Measures a list at one moment, as it would lie with nothing slid. Its coordinates are the list's
 * own pixels and scroll with the content. They begin at the corner that stays put when it grows.
 */
export class Ruler {
  readonly style: CSSStyleDeclaration;
  readonly bounds: DOMRect;
  readonly scale: Point;
  /** On each axis, 1 if its writing begins at the left or the top. With -1 it lies below 0. */
  readonly writing: Point;
  /** Where the coordinates begin, in the viewport. */
  readonly origin: Point;
  private readonly parts = new Map<Element, ReadonlyMap<Element, Rect>>();

  constructor(
    readonly list: Element,
    private readonly slideOf: (element: Element) => Point,
  ) {
    this.style = getComputedStyle(list);
    const { direction, writingMode = '' } = this.style;
    const inline = direction === 'rtl' ? -1 : 1;
    const isVertical = /-(rl|lr)$/.test(writingMode);
    this.writing = isVertical
      ? { x: writingMode.endsWith('rl') ? -1 : 1, y: inline }
      : { x: inline, y: 1 };
    this.bounds = list.getBoundingClientRect();
    this.scale = scaleOf(list, this.bounds);
    const scrolled = { x: list.scrollLeft * this.scale.x, y: list.scrollTop * this.scale.y };
    this.origin = minus(this.cornerOf(this.bounds), scrolled);
  }

  cornerOf({ x, y, width, height }: Rect): Point {
    const { writing } = this;
    return { x: writing.x < 0 ? x + width : x, y: writing.y < 0 ? y + height : y };
  }

  fromViewport({ x, y, width, height }: Rect, origin = this.origin): Rect {
    const { scale } = this;
    return {
      x: (x - origin.x) / scale.x,
      y: (y - origin.y) / scale.y,
      width: width / scale.x,
      height: height / scale.y,
    };
  }

  toViewport({ x, y, width, height }: Rect): Rect {
    const { origin, scale } = this;
    const start = { x: origin.x + x * scale.x, y: origin.y + y * scale.y };
    return { ...start, width: width * scale.x, height: height * scale.y };
  }

  /** From a point that is local to the list as a drop target. */
  fromLocal(point: Point): Point {
    const { x, y } = this.fromViewport(this.bounds);
    return { x: x + point.x, y: y + point.y };
  }

  /** The boxes that an element is drawn with. Nearly always there is one, its own. */
  partsOf(element: Element): ReadonlyMap<Element, Rect> {
    let parts = this.parts.get(element);
    if (parts) return parts;
    parts = new Map(
      partsOf(element).map(([part, rect]) => {
        const { x, y } = this.slideOf(part);
        return [part, shifted(this.fromViewport(rect), { x: -x, y: -y })];
      }),
    );
    this.parts.set(element, parts);
    return parts;
  }

  /** A hidden element has none. */
  boxOf(element: Element): Rect | undefined {
    const parts = this.partsOf(element);
    return parts.get(element) ?? union([...parts.values()]);
  }

  /** The list's content box. */
  get content(): Rect {
    const { list, style } = this;
    const padding = (side: string): number =>
      Number.parseFloat(style.getPropertyValue(`padding-${side}`)) || 0;
    const { x, y } = this.fromViewport(this.bounds, this.cornerOf(this.bounds));
    return {
      x: x + list.clientLeft + padding('left'),
      y: y + list.clientTop + padding('top'),
      width: list.clientWidth - padding('left') - padding('right'),
      height: list.clientHeight - padding('top') - padding('bottom'),
    };
  }
}
