import type { Point, Rect } from '../../protocol/geometry';
import { boundsOf, localPoint } from '../page/coordinates';
import type { DragFeedback } from './drag-feedback';

/** Where a drag's preview is, in a target's pixels. If no pointer holds one, it is around `local`. */
export function dropRect({ preview, element }: DragFeedback, target: Element, local: Point): Rect {
  const bounds = boundsOf(preview?.content ?? element);
  const start = localPoint(target, bounds);
  const end = localPoint(target, { x: bounds.x + bounds.width, y: bounds.y + bounds.height });
  const [width, height] = [end.x - start.x, end.y - start.y];
  const corner = preview?.isHeld ? start : { x: local.x - width / 2, y: local.y - height / 2 };
  return { ...corner, width, height };
}
