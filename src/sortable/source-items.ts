import type { FoundItems, SourceItems } from '../dom/internal';
import { type Offer, offer } from '../protocol/exchange';
import type { Format } from '../protocol/formats';
import { locate } from './change';
import { itemsOf } from './checks';
import type { ListView } from './list-view';

/** What the clipboard needs of a row's source. */
interface RowSource {
  /** The indexes of what it would drag now. */
  chosen(): number[];
  format(): Format<unknown[]>;
  /** Has the drag that `start` starts take these. */
  lift(indexes: number[], start: () => void): void;
}

export function offersOf(view: ListView, format: Format<unknown[]>, items: unknown[]): Offer[] {
  return [offer(format, items), ...(view.options.offers?.(items) ?? [])];
}

/** Lets the clipboard remember a row's items, and drag them later. */
export function sourceItems(view: ListView, source: RowSource): SourceItems {
  function indexesOf(items: readonly unknown[]): number[] {
    const ids = new Set(items.map((item) => view.idOf(item)));
    const isWanted = (index: number): boolean => ids.has(view.idOf(view.items[index]));
    // The row's own choice comes first, which tells twins apart.
    const chosen = source.chosen().filter((index) => index in view.items);
    const isSame = chosen.length === items.length && chosen.every(isWanted);
    return isSame ? chosen : [...view.items.keys()].filter(isWanted);
  }

  function find(items: readonly unknown[]): FoundItems | undefined {
    const indexes = indexesOf(items);
    if (indexes.length !== items.length) return undefined;
    return {
      elements: indexes.flatMap((index) => view.rows.at(index)?.element ?? []),
      isFree: indexes.every((index) => view.isFree(index)),
      offers() {
        // An edit inside an item need not have reached the view.
        const now = itemsOf(view.options);
        const current = indexes.map(
          (index) => now[locate(now, view.items[index], view.idOf, index)],
        );
        return offersOf(view, source.format(), current);
      },
      lift: (start) => source.lift(indexes, start),
    };
  }

  return {
    chosen: () => source.chosen().map((index) => view.items[index]),
    find,
    privateFormat: () => (view.options.format ? undefined : source.format()),
  };
}
