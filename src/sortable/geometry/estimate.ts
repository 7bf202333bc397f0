import type { Rect } from '../../protocol/geometry';
import type { Order } from '../order';
import type { Member } from '../plan';
import type { Row, Rows } from '../rows';
import { firstIndex } from '../search';
import { isSameSize, median, minus, OTHER, SIZE, shifted } from './boxes';
import { type Flow, spanOf, startingAt } from './flow';
import type { Layout } from './layout';
import type { Ruler } from './ruler';

/** A row that is not hidden, and where it lies. */
export interface Measured {
  readonly row: Row;
  readonly box: Rect;
}

/** The part of a list that is near the screen. */
export interface Stretch {
  readonly ruler: Ruler;
  readonly flow: Flow;
  readonly rows: Rows;
  readonly near: readonly Measured[];
  /** Those rows, by line, and the spaces between neighbours on a line. */
  readonly lines: readonly (readonly Measured[])[];
  readonly spaces: readonly number[];
  /** The children among those rows that are no items. */
  readonly others: readonly Element[];
}

export function spacesIn(flow: Flow, lines: Stretch['lines']): number[] {
  const span = ({ box }: Measured): [number, number] => spanOf(flow, box, flow.along);
  return lines.flatMap((line) =>
    line.slice(1).map((next, n) => span(next)[0] - span(line[n] as Measured)[1]),
  );
}

/** Whether rows and dragged items are all alike, so that an estimate is exact. */
export function isRegular(stretch: Stretch, order: Order<Member>): boolean {
  const { near, others, flow, spaces } = stretch;
  const [first, last] = [near[0], near.at(-1)];
  if (!first || !last || last.row.index - first.row.index >= near.length) return false;
  return (
    !(flow.wraps && others.length) &&
    near.every(({ box }) => isSameSize(box, first.box)) &&
    spaces.every((space) => Math.abs(space - (spaces[0] ?? 0)) < 1) &&
    [...order.removed, ...order.inserted].every(({ guest }) => isSameSize(guest.size, first.box))
  );
}

/** Where the row of an index lies, or would if all were like the near ones. */
export function slotFinder(stretch: Stretch): (index: number) => Rect | undefined {
  const { flow, near } = stretch;
  const { along, grows, wraps } = flow;
  const lines = wraps ? stretch.lines : near.map((one) => [one]);
  const perLine = Math.max(1, ...lines.map(({ length }) => length));
  const full = lines.find(({ length }) => length === perLine) ?? [];
  const starts = lines.map(([first]) => spanOf(flow, (first as Measured).box, grows)[0]);
  const pitch = median(starts.slice(1).map((start, n) => start - (starts[n] as number)));
  return (index) => {
    const nearest = near[firstIndex(near, ({ row }) => row.index >= index)] ?? near.at(-1);
    if (!nearest || nearest.row.index === index) return nearest?.box;
    const lineOf = (at: number): number => Math.floor((at - (full[0]?.row.index ?? 0)) / perLine);
    const column = full[index - (full[0]?.row.index ?? 0) - lineOf(index) * perLine];
    const box = wraps && column ? { ...nearest.box, [along]: column.box[along] } : nearest.box;
    const beyond = (lineOf(index) - lineOf(nearest.row.index)) * (pitch || box[SIZE[grows]]);
    return startingAt(flow, box, grows, spanOf(flow, box, grows)[0] + beyond);
  };
}

/**
 * Works a layout out from where the rows lie now, for lists that are long and regular or whose rows
 * the app places itself. On one line, each thing moves by what has come and gone before it. On
 * several, each takes the place of the row whose position it gets.
 */
export function estimate(stretch: Stretch, order: Order<Member>): Layout {
  const { ruler, flow, rows, near, others } = stretch;
  const { along, wraps } = flow;
  const across = OTHER[along];
  const boxes = new Map<Element | Member, Rect>();
  const slotAt = slotFinder(stretch);
  const space = median(stretch.spaces);
  const roomFor = (list: readonly { guest: Member }[]): number =>
    list.reduce((sum, { guest }) => sum + guest.size[SIZE[along]] + space, 0);
  const shiftAt = (index: number, come = order.inserted.filter(({ at }) => at <= index)): number =>
    roomFor(come) - roomFor(order.removed.filter((one) => one.index < index));
  const advanced = (box: Rect, by: number): Rect =>
    startingAt(flow, box, along, spanOf(flow, box, along)[0] + by);
  function put(element: Element, to: Rect): void {
    const by = minus(to, ruler.boxOf(element) ?? to);
    for (const [part, box] of ruler.partsOf(element)) boxes.set(part, shifted(box, by));
  }

  for (const { row, box } of near) {
    if (order.isRemoved(row.index)) continue;
    const slot = wraps ? slotAt(order.positionOf(row.index)) : undefined;
    put(row.element, slot ?? advanced(box, shiftAt(row.index)));
  }
  for (const element of wraps ? [] : others) {
    const box = ruler.boxOf(element);
    if (!box) continue;
    const [start] = spanOf(flow, box, along);
    const previous = near.findLast((one) => spanOf(flow, one.box, along)[1] <= start + 1);
    put(element, previous ? advanced(box, shiftAt(previous.row.index + 1)) : box);
  }
  const [first, last] = [near[0]?.row.index ?? 0, near.at(-1)?.row.index ?? Infinity];
  const position = (rank: number): number => order.positionOfGuest(rank);
  for (const [rank, { at, guest }] of order.inserted.entries()) {
    const isFar = (at < first && near[0]?.row !== rows.all[0]) || at > last + 1;
    if (isFar && near.length) continue;
    const own = guest.rowIn(rows)?.element;
    const ownBox = own && ruler.boxOf(own);
    const slot = slotAt(wraps ? position(rank) : at) ?? ruler.content;
    let box = slot;
    if (!wraps) {
      const previous = near.findLast(({ row }) => row.index < at);
      const start =
        previous && at > last
          ? spanOf(flow, previous.box, along)[1] + space
          : spanOf(flow, near.find(({ row }) => row.index >= at)?.box ?? slot, along)[0];
      // A row that only slides keeps its own place across the list.
      const { [across]: side, [SIZE[across]]: breadth } = ownBox ?? slot;
      const sized = { x: 0, y: 0, ...guest.size, [across]: side, [SIZE[across]]: breadth };
      box = startingAt(flow, sized, along, start + shiftAt(at, order.inserted.slice(0, rank)));
    }
    if (own) put(own, box);
    else boxes.set(guest, box);
  }
  const longer = wraps ? undefined : roomFor(order.inserted) - roomFor(order.removed);
  return { boxes, longer };
}
