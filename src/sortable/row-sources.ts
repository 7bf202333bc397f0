import type { DraggableOptions } from '../dom/internal';
import type { Registration } from '../driver/options';
import type { Row, Rows } from './rows';

/** The list that has each element as a source, and how to take it from that. */
const owners = /* @__PURE__ */ new WeakMap<Element, { list: Node | null; release(): void }>();

/** Keeps a list's rows registered as sources. */
export class RowSources {
  private readonly sources = new Map<Row, Registration<DraggableOptions>>();

  constructor(
    private readonly rows: Rows,
    private readonly register: (row: Row) => Registration<DraggableOptions>,
  ) {}

  /** The rows have been read again. */
  follow(): void {
    const { rows, sources } = this;
    for (const row of sources.keys()) if (rows.of(row.element) !== row) this.release(row);
    for (const row of rows.all) this.adopt(row);
  }

  update(changes: Partial<DraggableOptions>): void {
    for (const source of this.sources.values()) source.update(changes);
  }

  private adopt(row: Row): void {
    if (this.sources.has(row)) return;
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
