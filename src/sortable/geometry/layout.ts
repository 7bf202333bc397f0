import type { Point, Rect } from '../../protocol/geometry';
import type { Likeness } from '../paint/stand-in';
import type { Member } from '../plan';

/** Where a list's children would lie in some order, in a ruler's coordinates. */
export interface Layout {
  /** For each box of the list's children, and for each dragged item that has no element there. */
  readonly boxes: ReadonlyMap<Element | Member, Rect>;
  /** How much wider and higher some of the children's boxes would be than they are. */
  readonly resized?: ReadonlyMap<Element, Point>;
  /** How much larger the list itself would be, where that is known. */
  readonly growth?: Point;
  /** How much further its one line would reach, where not all of that is in `boxes`. */
  readonly longer?: number;
  /** How those items would look, if their size here is not the one that they came with. */
  readonly looks?: ReadonlyMap<Member, Likeness>;
}
