import type { Board, PlannedDrag } from './adapter';

/** Which item goes where. */
export type Route = Pick<PlannedDrag, 'item' | 'from' | 'to' | 'before' | 'isInPlace'>;

/** The drags worth making on one board. */
export interface Routes {
  /** The drag that is put through the whole chart. */
  readonly main: Route;
  /** Another item, which can go before or after the main one has. */
  readonly second: Route;
  /** The main item again, from where it has landed to where it began. */
  readonly back: Route;
  /** Each kind of place, by its name. */
  readonly places: readonly (readonly [string, Route])[];
  /** Every item out of a list, and one back into it. */
  readonly emptying: readonly Route[];
  /** Two drags whose saves can overlap, to places that stand whether or not the other is saved. */
  readonly pair: readonly Route[];
  /** The places that the board is too small for. */
  readonly lacking: readonly string[];
}

export function routesOn({ lists, sorted, refusing }: Board): Routes {
  const itemsIn = (list: string): readonly string[] => lists[list] ?? [];
  const [home = '', ...others] = Object.keys(lists)
    .filter((list) => list !== refusing)
    .sort((one, other) => itemsIn(other).length - itemsIn(one).length);
  const [away = home] = others;
  const empty = others.find((list) => !itemsIn(list).length);
  const items = itemsIn(home);
  const [first = '', second = '', third] = items;
  const last = items.at(-1) as string;
  const [head, neck] = itemsIn(away);
  const route = (item: string, to: string, before?: string, from = home): Route => ({
    item,
    from,
    to,
    before: (sorted && before) || null,
    isInPlace: false,
  });

  const isAlone = away === home;
  const main = isAlone ? route(first, home) : route(first, away, head);
  const places: Record<string, Route | false | undefined | ''> = {
    'in place': { ...route(second, home, second), isInPlace: true },
    'down one': sorted && route(first, home, third),
    'down to the end': sorted && third && route(first, home),
    'up one': sorted && third && route(third, home, second),
    'up to the start': sorted && route(last, home, first),
    across: !isAlone && route(last, away),
    'across to the middle': !isAlone && sorted && neck && route(second, away, neck),
    'across the other way': !isAlone && head && route(head, home, second, away),
    'to an empty list': empty !== undefined && route(second, empty),
  };
  const smallest = others.findLast((list) => itemsIn(list).length) ?? home;
  const refuge = smallest === home ? away : home;
  const leaving = isAlone ? [] : itemsIn(smallest);
  const next = isAlone ? route(third ?? first, home, second) : route(second, away);
  return {
    main,
    second: isAlone && !third ? route(second, home) : next,
    back: route(first, home, second, away),
    places: Object.entries(places).flatMap(([name, found]) => (found ? [[name, found]] : [])),
    emptying: [
      ...leaving.map((item) => route(item, refuge, undefined, smallest)),
      ...leaving.slice(0, 1).map((item) => route(item, smallest, undefined, refuge)),
    ],
    pair: isAlone && !third ? [] : [main, next],
    lacking: [
      ...(isAlone ? ['a second list'] : []),
      ...(empty === undefined ? ['an empty list'] : []),
      ...(sorted && !third ? ['a list of three'] : []),
    ],
  };
}
