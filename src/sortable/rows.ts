import { firstIndex } from './search';

/** A child of the list that shows an item. */
export interface Row {
  readonly element: Element;
  /** Follows the item from one element to the next. */
  readonly id: string;
  index: number;
  item: unknown;
}

type IdOf = (item: unknown) => unknown;

const names = /* @__PURE__ */ new WeakMap<object, string>();
let named = 0;

function nameOf(key: unknown): string {
  if (typeof key !== 'object' || !key) return String(key);
  if (!names.has(key)) names.set(key, `~${++named}`);
  return names.get(key) as string;
}

/** Gives each item an id, and numbers those that have the same. */
function namer(idOf: IdOf): (item: unknown) => string {
  const twins = new Map<string, number>();
  return (item) => {
    const name = nameOf(idOf(item));
    const twin = twins.get(name) ?? 0;
    twins.set(name, twin + 1);
    return twin ? `${name}#${twin}` : name;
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
    const isIndexed = candidates.some((child) => child.hasAttribute('data-index'));
    const expected = isIndexed ? new Set(candidates.map(indexOn)).size : items.length;
    const children = this.withoutLeaving(candidates, candidates.length > expected, items, idOf);
    this.surplus = isIndexed ? 0 : children.length - items.length;
    const former = this.byElement;
    const idFor = namer(idOf);
    const all: Row[] = [];
    this.byElement = new Map();
    children.forEach((element, position) => {
      const index = isIndexed ? indexOn(element) : position;
      if (!(index in items)) return;
      const item = items[index];
      const id = idFor(item);
      const kept = former.get(element);
      const row = kept?.id === id ? kept : { element, id, index, item };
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
    const ids = new Set(items.map(namer(idOf)));
    for (const child of children) {
      const row = leaving.get(child) ?? trusted.get(child);
      if (row && !ids.has(row.id)) this.leaving.set(child, row);
    }
    return children.filter((child) => !this.leaving.has(child));
  }

  private othersBeside(row: Row, side: 'nextElementSibling' | 'previousElementSibling'): Element[] {
    const others: Element[] = [];
    for (let next = row.element[side]; next && !this.of(next); next = next[side]) others.push(next);
    return others;
  }
}
