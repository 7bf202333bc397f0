import type { DraggableOptions } from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import type { Driver } from '../driver/driver';
import { provideSources } from '../driver/late-sources';
import type { Registration } from '../driver/options';
import type { List } from './plan';
import { RovingFocus } from './roving-focus';
import type { Row } from './rows';
import { TabStops } from './tab-stops';

/** In a list of more rows than this, a row becomes a source only once it is wanted. */
const MOST_EAGER_ROWS = 200;

/** The list that has each element as a source, and how to take it from that. */
const owners = /* @__PURE__ */ new WeakMap<Element, { list: Node | null; release(): void }>();

/** Keeps a list's rows registered as sources. */
export class RowSources {
  private readonly sources = new Map<Row, Registration<DraggableOptions>>();
  private readonly tabStops = new TabStops();
  private readonly rovingFocus: RovingFocus;
  private readonly whileLazy = new Cleanup();
  private isLazy = false;

  constructor(
    private readonly driver: Driver,
    private readonly list: List,
    private readonly register: (row: Row) => Registration<DraggableOptions>,
  ) {
    this.rovingFocus = new RovingFocus(list);
  }

  /** The rows have been read again. */
  follow(): void {
    this.rovingFocus.read();
    this.followRows();
    this.rovingFocus.mark();
  }

  private followRows(): void {
    const { sources, tabStops } = this;
    const { rows, options } = this.list;
    const gone = [...sources.keys()].filter((row) => rows.of(row.element) !== row);
    for (const row of gone) this.release(row);
    this.setLazy(rows.all.length > MOST_EAGER_ROWS);
    if (this.isLazy || tabStops.isInUse) tabStops.mark(rows.all, options);
    // An item that has a new element may be in a drag, whose marks then go to that.
    const moved = new Set(gone.map(({ id }) => id));
    if (this.isLazy && !moved.size) return;
    for (const row of rows.all) if (!this.isLazy || moved.has(row.id)) this.adopt(row);
  }

  /** Makes a source of the row that an event is on its way to, which then hears it. */
  prepareFor(event: Event): void {
    for (const node of event.composedPath()) this.adopt(this.list.rows.of(node as Node));
  }

  update(changes: Partial<DraggableOptions>): void {
    this.rovingFocus.read();
    for (const source of this.sources.values()) source.update(changes);
  }

  private setLazy(isLazy: boolean): void {
    if (isLazy === this.isLazy) return;
    const { whileLazy, driver, list } = this;
    this.isLazy = isLazy;
    whileLazy.run();
    if (!isLazy) return;
    // A touch can only be kept from scrolling if a blocking listener was there when it began.
    whileLazy.on(list.element, ['touchmove'], () => {});
    whileLazy.add(provideSources(list.element, (child) => this.adopt(list.rows.of(child as Node))));
    whileLazy.add(provideSources(driver, (id) => this.adopt(this.rowWithId(String(id)))));
  }

  private rowWithId(sourceId: string): Row | undefined {
    const { id, rows } = this.list;
    if (!sourceId.startsWith(`${id}/`)) return undefined;
    const rowId = sourceId.slice(id.length + 1);
    return rows.all.find((row) => row.id === rowId);
  }

  private adopt(row: Row | undefined): void {
    if (!row || this.sources.has(row)) return;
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
