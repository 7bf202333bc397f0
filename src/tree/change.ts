import type { SortChange } from '../sortable/change';

/**
 * What a drop on a tree asks of the app's data. `index`, `before` and `after` are among the children
 * of `parent`, and `fromIndexes` among each item's former siblings.
 */
export interface TreeChange<T> extends SortChange<T> {
  /** The folder that the items go into, or `undefined` for the roots. */
  readonly parent: T | undefined;
  /** The depth that they get: 0 for a root. */
  readonly depth: number;
  /** They were dropped on the folder itself, and go after all its children, loaded or not. */
  readonly append?: boolean;
}
