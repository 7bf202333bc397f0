import type { Acceptance, Drop } from '../protocol/exchange';
import type { ListDrop, SortableOptions } from '../sortable/options';
import type { TreeChange } from './change';
import type { TreeShape } from './rows';

export const DEFAULT_INDENT = 20;

type Own = 'items' | 'onChange' | 'canDrop' | 'accepts' | 'reorder' | 'indicator';

/** The options of `tree`. */
export interface TreeOptions<T>
  extends TreeShape<T>,
    Omit<SortableOptions<T>, Own | 'layout' | 'isPinned'> {
  /**
   * The roots, or a function that gives them. Each child element shows the row of `treeRows` at its
   * own position, or at its `data-index`.
   */
  readonly items: readonly T[] | (() => readonly T[]);
  /**
   * Something was dropped here: update your data. While a promise is pending the items hold their
   * new place. They go back if it rejects or gives `false`.
   */
  readonly onChange?: (change: TreeChange<T>, drop: Drop) => unknown;
  /** Return `false` to refuse a place. A folder is never offered a place inside itself. */
  readonly canDrop?: (change: TreeChange<T>) => boolean;
  /** The drag asks to open or close a folder. You may start to load its children here. */
  readonly onToggle?: (item: T, isOpen: boolean) => unknown;
  /** The pixels by which you indent each level. Default 20. */
  readonly indent?: number;
  /** Milliseconds on a closed folder before `onToggle`. Default 700. */
  readonly dwellTime?: number;
  /** A folder's name in announcements. Default: its row's. A virtual tree needs it. */
  readonly itemLabel?: (item: T) => string;
  /** With `false`, items only go into folders, and you order them. Default `true`. */
  readonly reorder?: boolean;
  /** Whether a line marks the place, or rows slide aside. Default `line`. */
  readonly indicator?: 'line' | 'slide';
  /** Other formats that can be dropped at a place, such as files. */
  readonly accepts?: readonly Acceptance<ListDrop<T, TreeChange<T>>>[];
}
