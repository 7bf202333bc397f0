import { scaleOf } from '../dom/page/coordinates';
import type { Point, Rect } from '../protocol/geometry';
import type { Layout } from './options';
import { firstIndex, type Row, type Rows } from './rows';

export type Axis = 'x' | 'y';
export const SIZE = { x: 'width', y: 'height' } as const;

export const endOf = (box: Rect, axis: Axis): number => box[axis] + box[SIZE[axis]];
export const pixels = (length: string): number => Number.parseFloat(length) || 0;

/**
 * Measures a list at one moment, as it would lie with nothing slid. Its coordinates are the list's
 * own pixels, scroll with the content, and grow in reading order: mirrored for right-to-left.
 */
export class Ruler {
  /** The way in which one item follows another, and the way in which the list grows. */
  readonly along: Axis;
  readonly grows: Axis;
  readonly flip: Point;
  readonly scale: Point;
  readonly style: CSSStyleDeclaration;
  /** Where the coordinates begin, in the viewport. */
  readonly origin: Point;
  readonly bounds: DOMRect;
  private readonly boxes = new Map<Row, Rect>();

  constructor(
    private readonly element: Element,
    private readonly rows: Rows,
    readonly layout: Layout,
    private readonly offsetOf: (element: Element) => Point,
  ) {
    this.style = getComputedStyle(element);
    this.along = layout === 'vertical' ? 'y' : 'x';
    this.grows = layout === 'horizontal' ? 'x' : 'y';
    const flip = { x: this.style.direction === 'rtl' ? -1 : 1, y: 1 };
    const { display, flexDirection } = this.style;
    if (display.includes('flex') && flexDirection.endsWith('reverse')) flip[this.along] *= -1;
    this.flip = flip;
    this.bounds = element.getBoundingClientRect();
    this.scale = scaleOf(element, this.bounds);
    this.origin = {
      x: this.bounds.x - element.scrollLeft * this.scale.x,
      y: this.bounds.y - element.scrollTop * this.scale.y,
    };
  }

  /** Mirrors a box into these coordinates, or back out of them. */
  mirror({ x, y, width, height }: Rect): Rect {
    const { flip } = this;
    return { x: flip.x < 0 ? -x - width : x, y: flip.y < 0 ? -y - height : y, width, height };
  }

  fromViewport(rect: Rect, less: Point = { x: 0, y: 0 }): Rect {
    const { origin, scale } = this;
    return this.mirror({
      x: (rect.x - origin.x) / scale.x - less.x,
      y: (rect.y - origin.y) / scale.y - less.y,
      width: rect.width / scale.x,
      height: rect.height / scale.y,
    });
  }

  toViewport(box: Rect): Rect {
    const { origin, scale } = this;
    const { x, y, width, height } = this.mirror(box);
    const start = { x: origin.x + x * scale.x, y: origin.y + y * scale.y };
    return { ...start, width: width * scale.x, height: height * scale.y };
  }

  /** From a point that is local to the list as a drop target. */
  fromLocal({ x, y }: Point): Point {
    const { element, flip } = this;
    return { x: (x + element.scrollLeft) * flip.x, y: (y + element.scrollTop) * flip.y };
  }

  boxOf(row: Row): Rect {
    const { element } = row;
    const box =
      this.boxes.get(row) ??
      this.fromViewport(element.getBoundingClientRect(), this.offsetOf(element));
    this.boxes.set(row, box);
    return box;
  }

  /** Where an index lies, or would if it were mounted and as large as the nearest row that is. */
  estimate(index: number): Rect | undefined {
    const { all } = this.rows;
    const nearest = all[firstIndex(all, (row) => row.index >= index)] ?? all.at(-1);
    if (!nearest) return undefined;
    const box = this.boxOf(nearest);
    const { grows } = this;
    const perLine = grows === this.along ? 1 : this.perLine;
    const lines = Math.floor(index / perLine) - Math.floor(nearest.index / perLine);
    return { ...box, [grows]: box[grows] + lines * (box[SIZE[grows]] + this.spacing(grows)) };
  }

  /** How many rows the first line of a grid has. */
  get perLine(): number {
    const { all } = this.rows;
    const xs = (n: number): number => this.boxOf(all[n] as Row).x;
    let count = 1;
    while (count < all.length && xs(count) > xs(count - 1)) count++;
    return count;
  }

  /** The list's content box. */
  get content(): Rect {
    const { element, style } = this;
    const [left, top] = [pixels(style.paddingLeft), pixels(style.paddingTop)];
    return this.mirror({
      x: element.clientLeft + left,
      y: element.clientTop + top,
      width: element.clientWidth - left - pixels(style.paddingRight),
      height: element.clientHeight - top - pixels(style.paddingBottom),
    });
  }

  /** The space between neighbours. */
  spacing(axis: Axis): number {
    const [first, second] = this.rows.all.slice(-3);
    if (first && second && axis === this.along && second.index === first.index + 1) {
      const between = this.boxOf(second)[axis] - endOf(this.boxOf(first), axis);
      if (between >= -1) return between;
    }
    const gap = pixels(axis === 'x' ? this.style.columnGap : this.style.rowGap);
    if (!first) return gap;
    const { marginLeft, marginRight, marginTop, marginBottom } = getComputedStyle(first.element);
    if (axis === 'x') return gap + pixels(marginLeft) + pixels(marginRight);
    const margins = [pixels(marginTop), pixels(marginBottom)] as const;
    const doCollapse = this.layout === 'vertical' && !/flex|grid/.test(this.style.display);
    return gap + (doCollapse ? Math.max(...margins) : margins[0] + margins[1]);
  }

  /** The rows within some distance of what can be seen, and at least the nearest one. */
  rowsNear(seen: Rect, margin: number): Row[] {
    const { all } = this.rows;
    const { grows } = this;
    const view = this.fromViewport(seen);
    const first = firstIndex(all, (row) => endOf(this.boxOf(row), grows) >= view[grows] - margin);
    const last = firstIndex(all, (row) => this.boxOf(row)[grows] > endOf(view, grows) + margin);
    return all.slice(Math.max(0, first - 1), last + 1);
  }
}
