import type { Rect } from '../../protocol/geometry';

/** The names that the DOM has for one thing along each axis. */
export const AXES = [
  {
    at: 'x',
    size: 'width',
    side: 'left',
    scroll: 'scrollLeft',
    overflow: 'overflowX',
    client: 'clientWidth',
  },
  {
    at: 'y',
    size: 'height',
    side: 'top',
    scroll: 'scrollTop',
    overflow: 'overflowY',
    client: 'clientHeight',
  },
] as const;

/**
 * Of an element and its ancestors, those that can scroll or clip it. One that is `absolute` or
 * `fixed` is out of the reach of all up to its containing block.
 */
export function containersOf(line: readonly Element[]): Element[] {
  let block: Element | null | undefined;
  return line.filter((element) => {
    const isRoot = element === element.ownerDocument.documentElement;
    if (block !== undefined && element !== block && !isRoot) return false;
    const isOutOfFlow = /absolute|fixed/.test(getComputedStyle(element).position);
    block = isOutOfFlow ? (element as HTMLElement).offsetParent : undefined;
    return true;
  });
}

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
