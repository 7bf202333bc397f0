import { mistake } from '../protocol/mistake';
import { defaultId } from '../sortable/change';

/** How to read your data as a tree. */
export interface TreeShape<T> {
  /**
   * An item's children: `undefined` for a leaf, and `[]` for a folder that is empty or not loaded
   * yet. Default: its `children` property.
   */
  readonly children?: (item: T) => readonly T[] | null | undefined;
  /** Whether a folder's children are shown. Default: they all are. */
  readonly isOpen?: (item: T) => boolean;
  /** What an item is known by, in the whole tree. Default: its `id`, or else itself. */
  readonly itemId?: (item: T) => unknown;
}

/** An item that is shown, and where it is in the tree. */
export interface TreeRow<T> {
  readonly item: T;
  /** 0 for a root. */
  readonly depth: number;
  /** The folder that it is in, or `undefined` for a root. */
  readonly parent: T | undefined;
}

/** A row, linked to its place. */
export interface TreeNode<T> {
  readonly item: T;
  readonly id: unknown;
  readonly depth: number;
  readonly parent: TreeNode<T> | undefined;
  /** Among its siblings. */
  readonly index: number;
  /** Shown or not, or `undefined` for a leaf. */
  readonly children: readonly T[] | undefined;
  readonly isOpen: boolean;
  /** Its own row, and the one after all that is shown inside it. */
  readonly row: number;
  end: number;
}

export function childrenOf<T>({ children }: TreeShape<T>, item: T): readonly T[] | undefined {
  return (children ? children(item) : (item as { children?: T[] } | null)?.children) ?? undefined;
}

export function isOpenIn<T>({ isOpen }: TreeShape<T>, folder: T): boolean {
  return !isOpen || !!isOpen(folder);
}

/** The node itself or the nearest one around it that passes a test. */
export function closest<T>(
  node: TreeNode<T> | undefined,
  passes: (node: TreeNode<T>) => boolean,
): TreeNode<T> | undefined {
  let outer = node;
  while (outer && !passes(outer)) outer = outer.parent;
  return outer;
}

function nameOf(id: unknown): string {
  return typeof id === 'object' ? 'an item with no id' : `"${String(id)}"`;
}

/** The nodes that are shown, by id and in reading order. It uses no recursion, so any depth works. */
export function readTree<T>(roots: readonly T[], shape: TreeShape<T>): Map<unknown, TreeNode<T>> {
  const { itemId = defaultId } = shape;
  if (!Array.isArray(roots)) mistake(`a tree's roots must be an array, and are ${roots}.`);
  const nodes = new Map<unknown, TreeNode<T>>();
  const open: { parent?: TreeNode<T>; items: readonly T[]; next: number }[] = [
    { items: roots, next: 0 },
  ];
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const { parent, items } = level;
    const index = level.next++;
    if (index >= items.length) {
      if (parent) parent.end = nodes.size;
      open.pop();
      continue;
    }
    const item = items[index] as T;
    const id = itemId(item);
    if (nodes.has(id)) {
      mistake(
        closest(parent, (outer) => outer.id === id)
          ? `the tree has a cycle: ${nameOf(id)} is inside itself. Take it out of its own children.`
          : `the id of ${nameOf(id)} is repeated in the tree. Give each item an id of its own.`,
      );
    }
    const children = childrenOf(shape, item);
    if (children !== undefined && !Array.isArray(children)) {
      mistake(`the children of ${nameOf(id)} are no array. Give one, or undefined for a leaf.`);
    }
    const isOpen = !!children && isOpenIn(shape, item);
    const [depth, row] = [open.length - 1, nodes.size];
    const node = { item, id, depth, parent, index, children, isOpen, row, end: row + 1 };
    nodes.set(id, node);
    if (isOpen) open.push({ parent: node, items: children, next: 0 });
  }
  return nodes;
}

/**
 * The items that are shown, as flat rows to render or to virtualise. It throws for a cycle or a
 * repeated id among them.
 *
 * @example
 * const rows = treeRows(roots, { children: (item) => item.children, isOpen: (item) => open.has(item.id) });
 * rows.map(({ item, depth }) => `${'  '.repeat(depth)}${item.name}`);
 */
export function treeRows<T>(roots: readonly T[], shape: TreeShape<T> = {}): TreeRow<T>[] {
  return Array.from(readTree(roots, shape).values(), ({ item, depth, parent }) => ({
    item,
    depth,
    parent: parent?.item,
  }));
}
