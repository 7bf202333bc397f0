import type { Direction } from '../../dom/internal';
import { centreOf, cheapest } from '../geometry/boxes';
import { linesOf } from '../geometry/flow';
import type { Picture } from '../geometry/geometry';

const ARROWS = { up: ['y', -1], down: ['y', 1], left: ['x', -1], right: ['x', 1] } as const;

/** Where an arrow key leads. With no `position` it is to the next one, forwards (1) or back (-1). */
export interface Stride {
  readonly way: number;
  readonly position?: number;
}

/** Where an arrow leads from a position in a picture. An arrow that leads out of the list gives none. */
export function strideOf(
  picture: Picture,
  position: number,
  direction: Direction,
): Stride | undefined {
  const { flow, places, order } = picture;
  const [axis, sign] = ARROWS[direction];
  const way = sign * flow.sign[axis];
  if (axis === flow.along) return { way };
  if (!flow.wraps) return undefined;
  const here = places.find((place) => place.position >= position) ?? places.at(-1);
  if (!here) return { way };
  const lines = linesOf(flow, places);
  const line = lines[lines.findIndex((one) => one.includes(here)) + way];
  const middle = centreOf(here.box, flow.along);
  const there = cheapest(line ?? [], ({ box }) => Math.abs(centreOf(box, flow.along) - middle));
  return { way, position: there?.position ?? (way > 0 ? order.length : position) };
}

/**
 * The index of the next row that way which passes a test, or `from` if there is none. An arrow that
 * leads out of the list gives nothing.
 */
export function rowTowards(
  picture: Picture,
  from: number,
  direction: Direction,
  passes: (index: number) => boolean,
): number | undefined {
  const { order } = picture;
  const here = from < 0 ? from : order.positionOf(from);
  const stride = strideOf(picture, here, direction);
  if (!stride) return undefined;
  const first = here < 0 ? 0 : (stride.position ?? here + stride.way);
  for (let at = first; at >= 0 && at < order.length; at += here < 0 ? 1 : stride.way) {
    const { guest, index } = order.entryAt(at);
    if (!guest && passes(index)) return index;
  }
  return from;
}
