import RBush, { type BBox } from 'rbush';
import type { Point, Rect } from '../protocol/geometry';

/** Wider than rbush's default, which loads faster and takes less memory, for a slower search. */
const NODE_SIZE = 64;
/** With changes to more than this share of the rects, to load them all anew is quicker. */
const SHARE_TO_PATCH = 1 / 8;
const FEW_CHANGES = 16;

class Tree<T extends Rect> extends RBush<T> {
  override toBBox({ x, y, width, height }: T): BBox {
    return { minX: x, minY: y, maxX: x + width, maxY: y + height };
  }

  override compareMinX(a: T, b: T): number {
    return a.x - b.x;
  }

  override compareMinY(a: T, b: T): number {
    return a.y - b.y;
  }
}

/**
 * Finds the rects at a point. A few changes between two queries go into the tree one by one. Many
 * cost nothing until the next query, which loads all the rects in bulk.
 */
export class HitIndex<T extends Rect> {
  private tree: Tree<T> | undefined;
  private patchesLeft = 0;
  private size = 0;

  constructor(private readonly list: () => T[]) {}

  add(rect: T): void {
    this.size++;
    this.patched()?.insert(rect);
  }

  /** Call it before the rect changes. */
  remove(rect: T): void {
    this.size--;
    this.patched()?.remove(rect);
  }

  /** The rects that a point is in, or on the edge of. */
  near({ x, y }: Point): T[] {
    this.tree ??= new Tree<T>(NODE_SIZE).load(this.list());
    this.patchesLeft = FEW_CHANGES + this.size * SHARE_TO_PATCH;
    return this.tree.search({ minX: x, minY: y, maxX: x, maxY: y });
  }

  private patched(): Tree<T> | undefined {
    if (--this.patchesLeft < 0) this.tree = undefined;
    return this.tree;
  }
}
