import type { DropEffect } from '../../protocol/effects';
import type { ExpectedDrag } from '../adapter';
import type { Lists } from './adapter';
import type { Route } from './routes';

interface Item {
  readonly name: string;
  /** A copy may have its original's name, or a new one. */
  readonly isCopy?: boolean;
  readonly wasDropped?: boolean;
}

type Layout = ReadonlyMap<string, readonly Item[]>;

interface Drop {
  readonly route: Route;
  readonly effect: DropEffect;
  readonly isPending: boolean;
}

const without = (list: readonly Item[] = [], name: string): Item[] =>
  list.filter((item) => item.isCopy || item.name !== name);

/** A route's place in its list, not counting an item that leaves. */
function indexIn(layout: Layout, { item, to, before }: Route, isMove: boolean): number {
  const list = layout.get(to) ?? [];
  const end = list.findIndex(({ name, isCopy }) => name === before && !isCopy);
  const ahead = end < 0 ? list : list.slice(0, end);
  return (isMove ? without(ahead, item) : ahead).length;
}

function apply(layout: Layout, { route, effect }: Drop): Layout {
  const { item, from, to } = route;
  const isMove = effect === 'move';
  const next = new Map(layout);
  if (isMove) next.set(from, without(next.get(from), item));
  const list = [...(next.get(to) ?? [])];
  list.splice(indexIn(layout, route, isMove), 0, { name: item, isCopy: !isMove, wasDropped: true });
  return next.set(to, list);
}

const count = (names: readonly string[], name: string): number =>
  names.filter((other) => other === name).length;
const namesOf = (items: readonly Item[]): string[] => items.map(({ name }) => name);
const print = (names: readonly string[]): string => `[${names.join(', ')}]`;

/** Knows where the items should be, from what the chart says of each drag. */
export class Oracle {
  private readonly start: Layout;
  private readonly known: ReadonlySet<string>;
  private readonly drops = new Map<number, Drop>();

  constructor(
    lists: Lists,
    private readonly isOrdered: boolean,
  ) {
    this.start = new Map(
      Object.entries(lists).map(([list, names]) => [list, names.map((name) => ({ name }))]),
    );
    this.known = new Set(Object.values(lists).flat());
  }

  follow(turn: number, route: Route, { state, effect }: ExpectedDrag): void {
    if (state === 'dropping' || (state === 'resolved' && effect !== 'none')) {
      this.drops.set(turn, { route, effect, isPending: state === 'dropping' });
    } else this.drops.delete(turn);
  }

  /** A route's place as a position, in the list as the user sees it. */
  indexOf(route: Route, effect: DropEffect): number {
    const seen = [...this.drops.values()].reduce(apply, this.start);
    return indexIn(seen, route, effect !== 'copy' && effect !== 'link');
  }

  /** What is wrong with the items, if anything: a sentence, and the lists that differ. */
  faultIn(found: Lists): readonly string[] | undefined {
    const [plain, ...early] = this.allowed() as [Layout, ...Layout[]];
    const differing = (layout: Layout): [string, readonly Item[]][] =>
      [...layout].filter(([list, items]) => !this.fits(items, found[list] ?? []));
    if ([plain, ...early].some((layout) => !differing(layout).length)) return undefined;
    return [
      this.diagnose(plain, found),
      ...differing(plain).map(([list, items]) => {
        const names = items.map(({ name, isCopy }) => (isCopy ? `a copy of ${name}` : name));
        return `${list} has ${print(found[list] ?? [])}, and should have ${print(names)}`;
      }),
    ];
  }

  /** An app may show a drop before it is saved, so each pending one may count or not. */
  private allowed(): Layout[] {
    let layouts = [this.start];
    for (const drop of this.drops.values()) {
      const applied = layouts.map((layout) => apply(layout, drop));
      layouts = drop.isPending ? [...layouts, ...applied] : applied;
    }
    return layouts;
  }

  /** The names that were found, with each new one read as the name of a copy that is due. */
  private identify(items: readonly Item[], found: readonly string[]): string[] {
    const copies = namesOf(items.filter(({ isCopy }) => isCopy));
    return found.map((name) => (this.known.has(name) ? name : (copies.shift() ?? name)));
  }

  private fits(items: readonly Item[], found: readonly string[]): boolean {
    // Where the app chooses the place of a drop, the other items still keep their order.
    const loose = namesOf(this.isOrdered ? [] : items.filter(({ wasDropped }) => wasDropped));
    const keyOf = (names: string[]): string =>
      JSON.stringify([names.filter((name) => !loose.includes(name)), [...names].sort()]);
    return keyOf(namesOf(items)) === keyOf(this.identify(items, found));
  }

  private diagnose(layout: Layout, found: Lists): string {
    const lists = [...layout].map(([list, items]) => ({
      list,
      due: namesOf(items),
      seen: this.identify(items, found[list] ?? []),
    }));
    const due = lists.flatMap((each) => each.due);
    const seen = lists.flatMap((each) => each.seen);
    for (const name of this.known) {
      const surplus = count(seen, name) - count(due, name);
      if (surplus < 0) return seen.includes(name) ? `one ${name} is missing` : `${name} is lost`;
      if (surplus > 0) return `${name} is doubled`;
    }
    const stranger = seen.find((name) => !this.known.has(name));
    if (stranger !== undefined) return `"${stranger}" has come from nowhere`;
    for (const each of lists) {
      const stray = each.seen.find((name) => count(each.seen, name) > count(each.due, name));
      if (stray) return `${stray} should not be in ${each.list}`;
    }
    const [shuffled] =
      [...layout].find(([list, items]) => !this.fits(items, found[list] ?? [])) ?? [];
    return `${shuffled} is out of order`;
  }
}
