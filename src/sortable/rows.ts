import { firstIndex } from './search';

type IdOf = (item: unknown) => unknown;

const names = /* @__PURE__ */ new WeakMap<object, string>();
let named = 0;

function nameOf(key: unknown): string {
  if (typeof key !== 'object' || !key) return String(key);
  if (!names.has(key)) names.set(key, `~${++named}`);
  return names.get(key) as string;
}

/** A child of the list that shows an item. */
export class Row {
  constructor(
    readonly element: Element,
    /** What its item is known by, and how many rows before it have the same. */
    readonly key: unknown,
    readonly twin: number,
    public index: number,
    public item: unknown,
  ) {}

  /** Follows the item from one element to the next. */
  get id(): string {
    return this.twin ? `${nameOf(this.key)}#${this.twin}` : nameOf(this.key);
  }
}

/** Counts keys, and says of each how often it came before. */
function counter(counts = new Map<unknown, number>()): (key: unknown) => number {
  return (key) => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return count;
  };
}

const indexOn = (child: Element): number => Number(child.getAttribute('data-index') ?? -1);

/** Knows which of a list's children shows which item, as the framework adds and moves them. */
export class Rows {
  /** By index. In a virtual list, only those that are mounted. */
  all: readonly Row[] = [];
  /** How many more children than items there are. Unless 0, no row's item can be trusted. */
  surplus = 0;
  /** Some items have no row, as in a virtual list. */
  isPartial = false;
  private byElement = new Map<Node, Row>();
  /** The children when they last matched the data, and those that had outlived their items. */
  private trusted: ReadonlyMap<Node, Row> = new Map();
  private leaving = new Map<Node, Row>();

  constructor(private readonly list: Element) {}

  at(index: number): Row | undefined {
    const row = this.all[firstIndex(this.all, (other) => other.index >= index)];
    return row?.index === index ? row : undefined;
  }

  of(child: Node): Row | undefined {
    return this.byElement.get(child);
  }

  /** How many children follow the last row. */
  get footers(): number {
    const last = this.all.at(-1);
    return last ? this.othersBeside(last, 'nextElementSibling').length : 0;
  }

  /** The children next to some rows that are no rows. */
  othersAround(rows: readonly Row[]): Element[] {
    if (!this.all.length) return [...this.list.children];
    const before = rows[0] ? this.othersBeside(rows[0], 'previousElementSibling') : [];
    const after = rows.flatMap((row) => this.othersBeside(row, 'nextElementSibling'));
    return [...new Set([...before, ...after])];
  }

  /** A row that keeps its element and its id stays the same object. */
  read(candidates: readonly Element[], items: readonly unknown[], idOf: IdOf): void {
    const isIndexed =
      !!this.list.querySelector(':scope>[data-index]') &&
      candidates.some((child) => child.hasAttribute('data-index'));
    const expected = isIndexed ? new Set(candidates.map(indexOn)).size : items.length;
    const children = this.withoutLeaving(candidates, candidates.length > expected, items, idOf);
    this.surplus = isIndexed ? 0 : children.length - items.length;
    const former = this.byElement;
    const twinOf = counter();
    const all: Row[] = [];
    this.byElement = new Map();
    children.forEach((element, position) => {
      const index = isIndexed ? indexOn(element) : position;
      if (!(index in items)) return;
      const item = items[index];
      const key = idOf(item);
      const twin = twinOf(key);
      const kept = former.get(element);
      const isKept = kept?.twin === twin && Object.is(kept.key, key);
      const row = isKept ? kept : new Row(element, key, twin, index, item);
      row.index = index;
      row.item = item;
      all.push(row);
      this.byElement.set(element, row);
    });
    this.all = isIndexed ? all.sort((a, b) => a.index - b.index) : all;
    this.isPartial = all.length < items.length;
    if (!this.surplus) this.trusted = this.byElement;
  }

  /** Leaves out the children whose items have gone, and which stay only to animate out. */
  private withoutLeaving(
    children: readonly Element[],
    areTooMany: boolean,
    items: readonly unknown[],
    idOf: IdOf,
  ): readonly Element[] {
    const { trusted, leaving } = this;
    this.leaving = new Map();
    if (!areTooMany) return children;
    const counts = new Map<unknown, number>();
    items.map((item) => idOf(item)).forEach(counter(counts));
    for (const child of children) {
      const row = leaving.get(child) ?? trusted.get(child);
      if (row && row.twin >= (counts.get(row.key) ?? 0)) this.leaving.set(child, row);
    }
    return children.filter((child) => !this.leaving.has(child));
  }

  private othersBeside(row: Row, side: 'nextElementSibling' | 'previousElementSibling'): Element[] {
    const others: Element[] = [];
    for (let next = row.element[side]; next && !this.of(next); next = next[side]) others.push(next);
    return others;
  }
}
