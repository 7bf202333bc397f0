import { isRightToLeft } from '../dom/page/tree';
import type { Point } from '../protocol/geometry';

const CLEARANCE = 14;

/**
 * Holds a row's preview below the pointer and beyond it. A row is as wide as its tree, and held
 * where it was grabbed it would hide the line, whose start shows the depth.
 */
export class BesidePointer implements Point {
  readonly y = -CLEARANCE;

  constructor(private readonly tree: Element) {}

  /** Read at each lift. */
  get x(): number {
    const { tree } = this;
    return isRightToLeft(tree) ? tree.clientWidth + CLEARANCE : -CLEARANCE;
  }
}
