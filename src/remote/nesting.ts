import { MAX_NESTING } from '../protocol/limits';

/** How published targets lie in one another. A child can come before its parent. */
export class Nesting {
  private readonly parents = new Map<string, string | undefined>();
  private readonly children = new Map<string | undefined, Set<string>>();

  /** Whether any target would lie too deep, if this one had that parent. */
  wouldOverflow(id: string, parent: string | undefined): boolean {
    if (this.parents.has(id) && this.parents.get(id) === parent) return false;
    let levels = this.heightOf(id);
    for (let above = parent; above && this.parents.has(above); above = this.parents.get(above)) {
      levels++;
    }
    return levels > MAX_NESTING;
  }

  set(id: string, parent: string | undefined): void {
    this.delete(id);
    this.parents.set(id, parent);
    this.children.set(parent, (this.children.get(parent) ?? new Set<string>()).add(id));
  }

  delete(id: string): void {
    const parent = this.parents.get(id);
    this.parents.delete(id);
    const siblings = this.children.get(parent);
    if (siblings?.delete(id) && !siblings.size) this.children.delete(parent);
  }

  /** The levels of a target and all that is in it. */
  private heightOf(id: string): number {
    let tallest = 0;
    for (const child of this.children.get(id) ?? []) {
      tallest = Math.max(tallest, this.heightOf(child));
    }
    return tallest + 1;
  }
}
