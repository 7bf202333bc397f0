import { mistake } from '../protocol/mistake';
import { defaultId, destination, type SortChange } from '../sortable/change';
import type { TreeChange } from './change';
import { type EditOptions, TreeEditor } from './editor';
import { closest } from './rows';

interface ApplyTreeOptions<T> extends EditOptions<T> {
  /** Makes the new item for a `copy`, with a new id. It is called for all that is inside too. */
  readonly copy?: (item: T) => T;
  /** The id of the tree, when one array is given. Default: `change.to`. */
  readonly list?: string;
}

type Change<T> = SortChange<T> & Partial<TreeChange<T>>;

/** Puts items in a tree, and returns `false` if their folder is no longer there to take them. */
function insert<T>(
  tree: TreeEditor<T>,
  change: Change<T>,
  items: readonly T[],
  { copy, itemId = defaultId }: ApplyTreeOptions<T>,
  isSameTree: boolean,
): boolean {
  const parent = change.parent == null ? undefined : tree.find(change.parent);
  if (change.parent != null && !parent?.children) return false;
  const ids = new Set(isSameTree ? items.map(itemId) : []);
  if (closest(parent, ({ id }) => ids.has(id))) return false;
  const isCopy = change.effect === 'copy' && !!copy;
  const added = isCopy ? tree.copyOf(items, copy) : items;
  if (isSameTree && change.effect === 'move') tree.remove(items);
  else tree.checkNew(added);
  tree.edit(parent, (siblings) => {
    const index = change.append ? siblings.length : destination(siblings, change, itemId);
    return [...siblings.slice(0, index), ...added, ...siblings.slice(index)];
  });
  return true;
}

/** Carries a change out on whichever of its two ends is given. */
function carryOut<T>(
  from: TreeEditor<T> | undefined,
  to: TreeEditor<T> | undefined,
  change: Change<T>,
  options: ApplyTreeOptions<T>,
): void {
  // As they are now: an edit made meanwhile is kept, and what was deleted is not moved back in.
  const current = change.items.flatMap((item) => {
    const node = from?.find(item);
    if (node) return [node.item];
    return from && change.effect === 'move' ? [] : [item];
  });
  const items = from?.outermost(current) ?? current;
  if (!items.length || (to && !insert(to, change, items, options, from === to))) return;
  if (from !== to && change.effect === 'move') from?.remove(items);
}

/**
 * Applies a change to a tree's roots, or to trees and lists by id, and returns the new data. It
 * changes nothing that it is given, and what the change does not touch keeps its identity. A change
 * that can no longer be applied, as when its folder is gone or is now inside what it moves, gives
 * the data back as it is.
 *
 * @example
 * roots = applyTree(roots, change);
 * roots = applyTree(roots, change, { copy: (item) => ({ ...item, id: crypto.randomUUID() }) });
 */
export function applyTree<T>(
  roots: readonly T[],
  change: TreeChange<T> | SortChange<T>,
  options?: ApplyTreeOptions<T>,
): T[];
export function applyTree<T, Trees extends { readonly [Id in keyof Trees]: readonly T[] }>(
  trees: Trees,
  change: TreeChange<T> | SortChange<T>,
  options?: Omit<ApplyTreeOptions<T>, 'list'>,
): Trees;
export function applyTree<T>(
  data: readonly T[] | Readonly<Record<string, readonly T[]>>,
  change: Change<T>,
  options: ApplyTreeOptions<T> = {},
): unknown {
  if (!Array.isArray(change?.items) || !data) {
    mistake('applyTree takes your data first, and then the change that onChange was given.');
  }
  const { from, to } = change;
  const goesToTree = 'depth' in change || 'parent' in change || from === to;
  const { list = goesToTree ? to : from } = options;
  const given: Map<string, readonly T[]> = new Map(
    Array.isArray(data) ? [[list, data]] : Object.entries(data),
  );
  if (!Array.isArray(data) && change.index >= 0 && !given.has(to)) {
    mistake(`applyTree has no tree "${to}" to put the items in. Key each tree by its id.`);
  }
  const editors = new Map<string, TreeEditor<T>>();
  for (const id of new Set([from, to])) {
    const roots = given.get(id);
    if (roots) editors.set(id, new TreeEditor(roots, options));
  }
  // What was dropped on a row, or on a plain target, only leaves.
  carryOut(editors.get(from), change.index < 0 ? undefined : editors.get(to), change, options);
  const edited = [...editors].filter(([, editor]) => editor.isEdited);
  if (!edited.length) return data;
  for (const [id, editor] of edited) given.set(id, editor.finish());
  return Array.isArray(data) ? given.get(list) : Object.fromEntries(given);
}
