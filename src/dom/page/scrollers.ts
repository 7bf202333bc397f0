import type { Rect } from '../../protocol/geometry';

/** Whose `overflow` applies to an element. The viewport takes the body's, unless the root has one. */
export function overflowOwner(element: Element): Element | undefined {
  const { body, documentElement } = element.ownerDocument;
  const isOutermost = body && (element === body || element === documentElement);
  if (!isOutermost || getComputedStyle(documentElement).overflow !== 'visible') return element;
  return element === body ? undefined : body;
}

/** A scroller's rect, less what its `scroll-padding` says is covered, as by a sticky header. */
export function uncovered(scroller: Element, { x, y, width, height }: Rect): Rect {
  const [top = 0, right = top, bottom = top, left = right] = getComputedStyle(scroller)
    .getPropertyValue('scroll-padding')
    .split(' ')
    .map((side) => (side.endsWith('px') ? Number.parseFloat(side) : 0));
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}
