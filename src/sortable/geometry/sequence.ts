import { isElement } from '../../dom/page/tree';
import type { Order } from '../order';
import type { Member } from '../plan';
import type { Rows } from '../rows';

/** A child of the list, or a dragged item that has no element in it. */
export type Entry = Node | Member;

/** What is before each of the list's rows, and last what is after them all. */
function nodesBetween(list: Element, rows: Rows, footers: number): Node[][] {
  const runs: Node[][] = [[]];
  for (let node = list.firstChild; node; node = node.nextSibling) {
    if (rows.of(node)) runs.push([]);
    else runs.at(-1)?.push(node);
  }
  const [all = []] = runs;
  if (runs.length > 1) return runs;
  // With no row to go by, the list is taken to end as the one that the item comes from does.
  const footer = footers ? all.filter(isElement).slice(-footers)[0] : undefined;
  return [all, footer ? all.splice(all.indexOf(footer)) : []];
}

/** The children that a list would have, once the app has rendered an order. */
export function sequenceOf(list: Element, rows: Rows, order: Order<Member>): Entry[] {
  const runs = nodesBetween(list, rows, order.inserted[0]?.guest.footers ?? 0);
  const [head = [], tail = []] = [runs.shift(), runs.pop()];
  const elementsIn = (run: Node[] = []): number => run.filter(isElement).length;
  // The same between all rows is a separator, and stays between rows. Else it is a heading.
  const areSeparators = runs.every((run) => elementsIn(run) === elementsIn(runs[0]));
  const removed = new Set(order.removed.map(({ index }) => index));
  const body: Entry[] = [];
  let rank = 0;
  function addGuests(index: number, isDue: (guest: Member) => boolean = () => true): void {
    for (let next = order.inserted[rank]; next; next = order.inserted[++rank]) {
      if (next.at > index || !isDue(next.guest)) return;
      body.push(next.guest.rowIn(rows)?.element ?? next.guest);
    }
  }
  for (const [n, { element, index }] of rows.all.entries()) {
    // An item passes a heading only to pass a row beyond it.
    addGuests(index, (guest) => guest.plan.isReorder && guest.index < index);
    if (!areSeparators) body.push(...(runs[n - 1] ?? []));
    addGuests(index);
    if (!removed.has(index)) body.push(element);
  }
  addGuests(Infinity);
  const separated = (entry: Entry, n: number): Entry[] =>
    n ? [...(runs[n - 1] ?? runs.at(-1) ?? []), entry] : [entry];
  return [...head, ...(areSeparators ? body.flatMap(separated) : body), ...tail];
}
