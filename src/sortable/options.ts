import type { DomHost, DraggableOptions } from '../dom/internal';
import type { Drop, Offer } from '../protocol/exchange';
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
