import type { Point, Rect } from '../../protocol/geometry';

export type Axis = 'x' | 'y';
export type Size = Pick<Rect, 'width' | 'height'>;

export const AXES = ['x', 'y'] as const;
export const SIZE = { x: 'width', y: 'height' } as const;
export const OTHER = { x: 'y', y: 'x' } as const;
export const ZERO: Point = { x: 0, y: 0 };

export const endOf = (box: Rect, axis: Axis): number =>
  axis === 'x' ? box.x + box.width : box.y + box.height;
export const centreOf = (box: Rect, axis: Axis): number => box[axis] + box[SIZE[axis]] / 2;
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export const isNear = (a: Point, b: Point, limit = 1): boolean =>
  Math.abs(a.x - b.x) < limit && Math.abs(a.y - b.y) < limit;

export const isSameSize = (a: Size, b: Size): boolean =>
  Math.abs(a.width - b.width) < 1 && Math.abs(a.height - b.height) < 1;

export function shifted({ x, y, width, height }: Rect, by: Point): Rect {
  return { x: x + by.x, y: y + by.y, width, height };
}

/** How far outside a box a point lies, on one axis. */
export function outside(box: Rect, point: Point, axis: Axis): number {
  return Math.max(0, box[axis] - point[axis], point[axis] - endOf(box, axis));
}

export function distanceTo(box: Rect, point: Point): number {
  return Math.hypot(outside(box, point, 'x'), outside(box, point, 'y'));
}

export function union(boxes: readonly Rect[]): Rect | undefined {
  if (boxes.length < 2) return boxes[0];
  return boxes.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    const width = Math.max(endOf(a, 'x'), endOf(b, 'x')) - x;
    return { x, y, width, height: Math.max(endOf(a, 'y'), endOf(b, 'y')) - y };
  });
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** The first of some things for which a cost is least. */
export function cheapest<T>(things: readonly T[], costOf: (thing: T) => number): T | undefined {
  const costs = things.map(costOf);
  return things[costs.indexOf(costs.reduce((a, b) => Math.min(a, b), Infinity))];
}

/**
 * The elements that an element is drawn with, and their rects in the viewport: itself, none if it
 * is hidden, or its children's under `display: contents`.
 */
export function partsOf(element: Element): [part: Element, rect: Rect][] {
  const rect = element.getBoundingClientRect();
  const display = rect.width || rect.height ? '' : getComputedStyle(element).display;
  if (display === 'contents') return [...(element.shadowRoot ?? element).children].flatMap(partsOf);
  return display === 'none' ? [] : [[element, rect]];
}
