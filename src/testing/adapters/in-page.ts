// These functions are also sent to a browser as text, so each uses only its arguments. They have no
// optional chaining, no nullish coalescing and no named inner function: compilers turn those into
// calls to helpers, which the browser would lack.
import type { DropEffect } from '../../protocol/effects';
import type { Point } from '../../protocol/geometry';
import type { Lists } from '../board/adapter';
import type { DragView } from './controls';
import type { Query } from './query';

interface Named {
  readonly name: string;
  readonly element: Element;
}

interface FoundList extends Named {
  readonly items: readonly Named[];
}

export type Found = readonly FoundList[];

/** Finds the lists, and their items. Previews and stand-ins are no items. */
export function findLists({ lists, names, itemSelector }: Query): Found {
  const copies = '[data-drag-preview], [data-sort-stand-in]';
  const keys = ['id', 'aria-label', 'data-testid'];
  const named = Array.from(document.querySelectorAll(keys.map((key) => `[${key}]`).join()));
  return lists.map(({ name, selector }) => {
    const matches = selector
      ? Array.from(document.querySelectorAll(selector))
      : named.filter((match) =>
          keys.some((key) => (match.getAttribute(key) || '').toLowerCase() === name.toLowerCase()),
        );
    // The innermost, but not one that only shares the name, such as a heading or a button.
    const element = matches
      .filter((match) => !match.closest(copies) && !/^(a|button|input|h\d)$/.test(match.localName))
      .pop();
    if (!element) {
      const cure = selector
        ? `Nothing matches ${selector}.`
        : 'Give it that id, aria-label or data-testid, or set listSelector.';
      throw new Error(`the list ${name} is not in the page\n${cure}`);
    }
    const rows = Array.from(element.querySelectorAll(itemSelector));
    const items = rows
      .filter((row) => !row.closest(copies))
      .filter((row) => !rows.some((outer) => outer !== row && outer.contains(row)))
      .map((row) => {
        const text = [row.getAttribute('aria-label'), row.textContent]
          .join(' ')
          .replace(/\s+/g, ' ')
          .trim();
        const [known] = names
          .filter((item) => text.includes(item))
          .sort(
            (one, other) => text.indexOf(one) - text.indexOf(other) || other.length - one.length,
          );
        return { name: known || text, element: row };
      });
    return { name, element, items };
  });
}

export function namesIn(found: Found): Lists {
  return Object.fromEntries(found.map(({ name, items }) => [name, items.map((item) => item.name)]));
}

/** Reads the marks that the DOM host sets. */
export function viewOf(found: Found, temporary: string): DragView {
  const target = document.querySelector('[data-drop-effect]');
  const styled = temporary && document.querySelector(temporary);
  const waiting = Array.from(document.querySelectorAll('[data-drop-pending]'));
  return {
    isInHand: !!document.querySelector('[data-dragging]'),
    effect: target ? (target.getAttribute('data-drop-effect') as DropEffect) : 'none',
    pending: found
      .flatMap(({ items }) => items)
      .filter(({ element }) => waiting.some((marked) => element.contains(marked)))
      .map(({ name }) => name),
    leftover: styled
      ? [styled.localName].concat(Array.from(styled.classList)).join('.')
      : undefined,
  };
}

/** A list, one of its items by name or by position, or a part of that. */
export function partOf(
  found: Found,
  list: string,
  item: string | number | null,
  part?: string,
): Element {
  const { element, items } = found.find(({ name }) => name === list) as FoundList;
  if (item === null) return element;
  const row = items.find(({ name }, index) => name === item || index === item);
  if (!row) throw new Error(`${list} shows no ${item}`);
  const inner = part ? row.element.querySelector(part) : row.element;
  if (!inner) throw new Error(`${item} has no ${part}`);
  return inner;
}

/** Scrolls to an element, and gives the point at a share of its diagonal once nothing slides. */
export async function pointIn(element: Element, share: number): Promise<Point> {
  element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  await new Promise(requestAnimationFrame);
  const endings = document
    .getAnimations()
    .filter(({ playState }) => playState === 'running')
    .filter(({ effect }) => effect && Number(effect.getComputedTiming().endTime) <= 1000)
    .map(({ finished }) => finished);
  await Promise.allSettled(endings);
  const { x, y, width, height } = element.getBoundingClientRect();
  const across = getComputedStyle(element).direction === 'rtl' ? 1 - share : share;
  return { x: x + width * across, y: y + height * share };
}

/** A point in a list's last row, moved just below it if there is room: a row may be a target too. */
export function pointPast(row: Element, list: Element, { x, y }: Point): Point {
  const { bottom } = row.getBoundingClientRect();
  return { x, y: list.getBoundingClientRect().bottom - bottom >= 8 ? bottom + 4 : y };
}

/** Points of the viewport, the furthest from any list first. */
export function pointsAwayFrom(found: Found): Point[] {
  const boxes = found.map(({ element }) => element.getBoundingClientRect());
  const shares = [0.01, 0.25, 0.5, 0.75, 0.97];
  return shares
    .flatMap((across) => shares.map((down) => ({ x: innerWidth * across, y: innerHeight * down })))
    .map(({ x, y }) => {
      const gaps = boxes.map((box) =>
        Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom),
      );
      return { x, y, gap: Math.min(...gaps) };
    })
    .sort((one, other) => other.gap - one.gap);
}
