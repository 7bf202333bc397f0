import { defaultId } from '../sortable/change';
import { childrenOf, isOpenIn, readTree, type TreeNode, type TreeShape } from './rows';

export type Node = TreeNode<unknown>;

const byItems = /* @__PURE__ */ new WeakMap<readonly unknown[], Outline>();

/** The rows of a tree at one moment. */
export class Outline {
  readonly nodes: readonly Node[];
  /** The flat list that the rows show. */
  readonly items: readonly unknown[];
  private readonly byId: ReadonlyMap<unknown, Node>;

  constructor(
    readonly roots: readonly unknown[],
    private readonly shape: TreeShape<unknown>,
  ) {
    this.byId = readTree(roots, shape);
    this.nodes = [...this.byId.values()];
    this.items = this.nodes.map(({ item }) => item);
    byItems.set(this.items, this);
  }

  /** The outline whose `items` these are. */
  static of(items: readonly unknown[]): Outline {
    return byItems.get(items) ?? new Outline([], {});
  }

  idOf(item: unknown): unknown {
    return (this.shape.itemId ?? defaultId)(item);
  }

  /** An item's node, if it is shown. */
  find(item: unknown): Node | undefined {
    return this.withId(this.idOf(item));
  }

  withId(id: unknown): Node | undefined {
    return this.byId.get(id);
  }

  childrenOf(parent: Node | undefined): readonly unknown[] {
    return parent ? (parent.children ?? []) : this.roots;
  }

  /** A child's node. One that is not shown has the row -1. */
  child(parent: Node | undefined, index: number): Node | undefined {
    const siblings = this.childrenOf(parent);
    if (!(index in siblings)) return undefined;
    const item = siblings[index];
    const depth = parent ? parent.depth + 1 : 0;
    const children = childrenOf(this.shape, item);
    const hidden = { row: -1, end: -1, isOpen: false };
    return (
      this.find(item) ?? { ...hidden, item, id: this.idOf(item), depth, parent, index, children }
    );
  }

  /** A node of an earlier outline as it is in this one, shown or not, unless it is gone. */
  refind(node: Node): Node | undefined {
    const hidden: Node[] = [];
    let outer: Node | undefined = node;
    for (; outer && !this.byId.has(outer.id); outer = outer.parent) hidden.push(outer);
    let found = outer && this.byId.get(outer.id);
    for (const { id } of hidden.reverse()) {
      found = this.child(
        found,
        this.childrenOf(found).findIndex((item) => this.idOf(item) === id),
      );
      if (!found) break;
    }
    return found;
  }

  /** Whether a node is anywhere in the data, in a closed folder too. */
  has(node: Node): boolean {
    const { children, itemId } = this.shape;
    return !!this.refind(node) || readTree(this.roots, { children, itemId }).has(node.id);
  }

  /**
   * Whether it still is what some data shows, which may have been changed in place. A virtual tree
   * is asked at every scroll, and this takes a small part of the time that a new outline would.
   */
  shows(roots: readonly unknown[], shape: TreeShape<unknown>): boolean {
    const { nodes } = this;
    function areAt(items: readonly unknown[], first: number, end: number): boolean {
      let row = first;
      for (const item of items) {
        const node = row < end ? nodes[row] : undefined;
        if (!node || node.item !== item) return false;
        row = node.end;
      }
      return row === end;
    }
    return (
      Array.isArray(roots) &&
      areAt(roots, 0, nodes.length) &&
      nodes.every(({ item, children: had, isOpen, row, end }) => {
        const children = childrenOf(shape, item);
        if (!children || !had) return children === had;
        if (isOpen !== isOpenIn(shape, item)) return false;
        if (isOpen) return areAt(children, row + 1, end);
        return (
          children === had ||
          (children.length === had.length && children.every((child, n) => child === had[n]))
        );
      })
    );
  }
}
