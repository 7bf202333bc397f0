import { mistake } from '../protocol/mistake';
import { defaultId } from '../sortable/change';
import { readTree, type TreeNode, type TreeShape } from './rows';

export interface EditOptions<T> extends Omit<TreeShape<T>, 'isOpen'> {
  /**
   * Gives a folder with other children. Default: a shallow copy, with the property that held the
   * old ones replaced.
   */
  readonly withChildren?: (item: T, children: T[]) => T;
}

/** Collects changes to a tree, and then makes new objects only on the paths to them. */
export class TreeEditor<T> {
  private readonly shape: TreeShape<T>;
  private readonly nodes: Map<unknown, TreeNode<T>>;
  /** The new children of each folder that has them. The roots are under `undefined`. */
  private readonly edits = new Map<TreeNode<T> | undefined, T[]>();

  constructor(
    private readonly roots: readonly T[],
    private readonly options: EditOptions<T>,
  ) {
    // Without any `isOpen`, so that what closed folders hold is read too.
    this.shape = { children: options.children, itemId: options.itemId };
    this.nodes = readTree(roots, this.shape);
  }

  get isEdited(): boolean {
    return this.edits.size > 0;
  }

  find(item: T): TreeNode<T> | undefined {
    return this.nodes.get(this.idOf(item));
  }

  /** Each of some items once, without those that go along inside another of them. */
  outermost(items: readonly T[]): T[] {
    const chosen = new Map(items.map((item) => [this.idOf(item), item]));
    const inside = new Set<unknown>();
    for (const { id, parent } of chosen.size > 1 ? this.nodes.values() : []) {
      if (parent && (chosen.has(parent.id) || inside.has(parent.id))) inside.add(id);
    }
    return [...chosen].filter(([id]) => !inside.has(id)).map(([, item]) => item);
  }

  /** Throws unless all of some items, and all inside them, are new to the tree. */
  checkNew(items: readonly T[]): void {
    for (const id of readTree(items, this.shape).keys()) {
      if (!this.nodes.has(id)) continue;
      mistake(
        `applyTree would repeat the id "${String(id)}". For a copy, give it a copy function that ` +
          "makes new ids, or allow only effects: ['move'].",
      );
    }
  }

  /** Copies of some items and of all inside them, unless `copy` has gone into those itself. */
  copyOf(items: readonly T[], copy: (item: T) => T): T[] {
    const originals = readTree(items, this.shape);
    const copies = new TreeEditor(
      items.map((item) => copy(item)),
      this.options,
    );
    const isOriginal = (item: T): boolean => originals.has(this.idOf(item));
    for (const node of copies.nodes.values()) {
      if (node.children?.some(isOriginal)) copies.edit(node, (children) => [...children]);
    }
    return copies.finish((item) => (isOriginal(item) ? copy(item) : item));
  }

  remove(items: readonly T[]): void {
    const gone = new Set(items.map((item) => this.idOf(item)));
    for (const parent of new Set(items.map((item) => this.find(item)?.parent))) {
      this.edit(parent, (children) => children.filter((child) => !gone.has(this.idOf(child))));
    }
  }

  edit(parent: TreeNode<T> | undefined, change: (children: readonly T[]) => T[]): void {
    this.edits.set(parent, change(this.edits.get(parent) ?? parent?.children ?? this.roots));
  }

  /** The new roots. `renew` is given each child of a folder that was edited. */
  finish(renew: (child: T) => T = (child) => child): T[] {
    const made = new Map<unknown, T>();
    const latest = (item: T): T => made.get(this.idOf(item)) ?? item;
    const stale = new Set(this.edits.keys());
    // Backwards, so that children come before their parents.
    for (const node of [...this.nodes.values()].reverse()) {
      if (!stale.has(node)) continue;
      const children = (this.edits.get(node) ?? node.children ?? []).map(latest).map(renew);
      const item = this.withChildren(node, children);
      made.set(node.id, item);
      if (item !== node.item) stale.add(node.parent);
    }
    return (this.edits.get(undefined) ?? this.roots).map(latest);
  }

  private idOf(item: T): unknown {
    return (this.options.itemId ?? defaultId)(item);
  }

  private withChildren({ item, children: old }: TreeNode<T>, children: T[]): T {
    if (this.options.withChildren) return this.options.withChildren(item, children);
    const [name] = Object.entries(Object(item)).find(([, value]) => value === old) ?? [];
    if (name === undefined) {
      mistake('applyTree cannot tell where a folder keeps its children. Give it withChildren.');
    }
    return Object.assign(Object.create(Object.getPrototypeOf(item)), item, { [name]: children });
  }
}
