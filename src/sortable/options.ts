import type { DomHost, DraggableOptions } from '../dom/internal';
import type { Acceptance, Drop, Offer } from '../protocol/exchange';
import type { Format } from '../protocol/formats';
import type { Outcome } from '../protocol/outcome';
import type { SortChange } from './change';

/** The options of `draggable` that a list gives to each of its items. */
export const ITEM_OPTIONS = [
  'effects',
  'keymap',
  'press',
  'keyboard',
  'previewOffset',
  'axis',
  'grid',
  'within',
  'autoScroll',
  'clickToDrag',
  'markTargets',
  'animation',
  'ignore',
  'disabled',
] as const;

/**
 * A drop in one of the formats of a list's `accepts`, and its place.
 *
 * @example
 * accepts: [accept(text, (title, drop) => tasks.splice(drop.index, 0, { title }))]
 */
export interface ListDrop<T, Change = SortChange<T>> extends Drop {
  /** Where new items go. It is -1 for a drop on a row. */
  readonly index: number;
  /** A change with no items. With yours put in, it finds the place even after a slow upload. */
  readonly change: Change;
  /** The item that it was dropped on, if it was. */
  readonly onto?: T;
}

/** The options of `sortable`. */
export interface SortableOptions<T> extends Pick<DraggableOptions, (typeof ITEM_OPTIONS)[number]> {
  /**
   * The list's data, or a function that gives it. Each child element shows the item at its own
   * position, or at its `data-index`.
   */
  readonly items: readonly T[] | (() => readonly T[]);
  /**
   * Something was dropped here: update your data. While a promise is pending the items hold their
   * new place. They go back if it rejects or gives `false`.
   */
  readonly onChange?: (change: SortChange<T>, drop: Drop) => unknown;
  /** Items of this list were moved to another list or target, which has now taken them. */
  readonly onRemove?: (change: SortChange<T>) => void;
  /** The `from` and `to` of changes. Default: a new one. */
  readonly id?: string;
  /** What an item is known by when its object is replaced. Default: its `id`, or else itself. */
  readonly itemId?: (item: T) => unknown;
  /** Its name in announcements. Default: its `aria-label` or `aria-labelledby`. */
  readonly label?: string;
  /** Lists of one format exchange items. Default: a format of this list's own. */
  readonly format?: Format<T[]>;
  /** More formats to offer, for targets that are no lists. */
  readonly offers?: (items: T[]) => readonly Offer[];
  /** Its items can only be copied out, and it takes none. Default `false`. */
  readonly palette?: boolean;
  /** When a selected item is dragged, all that are selected in this list go with it. */
  readonly isSelected?: (item: T) => boolean;
  readonly canDrag?: (item: T) => boolean;
  /** Return `false` to refuse a place. */
  readonly canDrop?: (change: SortChange<T>) => boolean;
  /**
   * Items were dropped on the middle of another's row. It is a receiver, as `onChange` is. After a
   * move `onRemove` follows, for the items of this list too.
   */
  readonly onDropOn?: (item: T, change: SortChange<T>, drop: Drop) => unknown;
  /** Which rows take such a drop. `dragged` is empty until it is known. Default: all. */
  readonly canDropOn?: (item: T, dragged: readonly T[]) => boolean;
  /**
   * With `false`, items come and go but you order them. With `'swap'`, an item changes places with
   * the one that it is dropped on. Default `true`.
   */
  readonly reorder?: boolean | 'swap';
  /** Such an item cannot be dragged, and keeps its index while others pass it. */
  readonly isPinned?: (item: T) => boolean;
  /** Other formats that can be dropped at a place, such as files. */
  readonly accepts?: readonly Acceptance<ListDrop<T>>[];
  /** Makes the list one tab stop, with arrows, Home and End between its rows. Default `false`. */
  readonly singleTabStop?: boolean;
  /** A selector for the children that are items. Default: all. */
  readonly itemSelector?: string;
  /** A selector for the part of each item to drag it by. Default: all of it. */
  readonly handle?: string;
  /** Default: read from where its items are. */
  readonly layout?: 'vertical' | 'horizontal' | 'grid';
  /**
   * A margin in pixels, or an element around the list, that counts as the list when no target that
   * takes the drag is hit. Default 24.
   */
  readonly reach?: number | Element | null;
  /** Whether neighbours slide aside, or a line marks the place. Default `slide`. */
  readonly indicator?: 'slide' | 'line';
  /** As for `draggable`. A function also gets the items. */
  readonly preview?: false | ((container: HTMLElement, items: T[]) => unknown);
  readonly onStart?: (start: { readonly items: T[] }) => void;
  /** A drag from this list has ended. A reorder ends as `move` too, so delete in `onRemove`. */
  readonly onEnd?: (outcome: Outcome) => void;
  /** Read once. Default: the default host. */
  readonly host?: DomHost;
}
