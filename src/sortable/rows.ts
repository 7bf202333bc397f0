import type { DraggableOptions } from '../dom/internal';
import type { Registration } from '../driver/options';

/** A child of the list that shows an item. */
export interface Row {
  readonly element: Element;
  /** Follows the item from one element to the next. */
  readonly id: string;
  index: number;
  item: unknown;
}

const names = /* @__PURE__ */ new WeakMap<object, string>();
let named = 0;

function nameOf(key: unknown): string {
  if (typeof key !== 'object' || !key) return String(key);
  if (!names.has(key)) names.set(key, `~${++named}`);
  return names.get(key) as string;
}

/** The first of some sorted things that passes a test, or their count. */
export function firstIndex<T>(sorted: readonly T[], test: (value: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The list that has each element as a row, and how to take it from that. */
const owners = /* @__PURE__ */ new WeakMap<Element, { list: Node | null; release(): void }>();

/** Keeps each of a list's rows registered as a source, as the framework adds and moves them. */
export class Rows {
  /** By index. In a virtual list, only those that are mounted. */
  all: Row[] = [];
  /** How many more children than items there are. Unless 0, no row's item can be trusted. */
  surplus = 0;
  private readonly sources = new Map<Row, Registration<DraggableOptions>>();

  constructor(private readonly register: (row: Row) => Registration<DraggableOptions>) {}

  at(index: number): Row | undefined {
    const row = this.all[firstIndex(this.all, (other) => other.index >= index)];
    return row?.index === index ? row : undefined;
  }

  read(
    children: readonly Element[],
    items: readonly unknown[],
    idOf: (item: unknown) => unknown,
  ): void {
    const isIndexed = children.some((child) => child.hasAttribute('data-index'));
    this.surplus = isIndexed ? 0 : children.length - items.length;
    const former = new Map(this.all.map((row) => [row.id, row]));
    const twins = new Map<string, number>();
    this.all = [];
    for (const [position, element] of children.entries()) {
      const index = isIndexed ? Number(element.getAttribute('data-index') ?? -1) : position;
      if (!(index in items)) continue;
      const item = items[index];
      const name = nameOf(idOf(item));
      const twin = twins.get(name) ?? 0;
      twins.set(name, twin + 1);
      const id = twin ? `${name}#${twin}` : name;
      const kept = former.get(id);
      if (kept?.element === element) former.delete(id);
      const row = kept?.element === element ? kept : { element, id };
      this.all.push(Object.assign(row, { index, item }));
    }
    this.all.sort((a, b) => a.index - b.index);
    for (const row of former.values()) this.release(row);
    for (const row of this.all) if (!this.sources.has(row)) this.adopt(row);
  }

  update(changes: Partial<DraggableOptions>): void {
    for (const source of this.sources.values()) source.update(changes);
  }

  private adopt(row: Row): void {
    const { element } = row;
    const owner = owners.get(element);
    // The list that it was moved from may not have heard of that yet.
    if (owner?.list !== element.parentNode) owner?.release();
    owners.set(element, { list: element.parentNode, release: () => this.release(row) });
    this.sources.set(row, this.register(row));
  }

  private release(row: Row): void {
    const source = this.sources.get(row);
    if (!source) return;
    this.sources.delete(row);
    owners.delete(row.element);
    source.remove();
  }
}
