import type { Direction } from '../../dom/internal';
import { centreOf, cheapest } from '../geometry/boxes';
import { linesOf } from '../geometry/flow';
import type { Picture } from '../geometry/geometry';
import type { Plan } from '../plan';

const ARROWS = { up: ['y', -1], down: ['y', 1], left: ['x', -1], right: ['x', 1] } as const;

/** Where an arrow key leads. With no `position` it is to the next one, forwards (1) or back (-1). */
export interface Stride {
  readonly way: number;
  readonly position?: number;
}

/** Where an arrow takes a plan that a picture shows. An arrow that leads out of the list gives none. */
export function strideOf(picture: Picture, plan: Plan, direction: Direction): Stride | undefined {
  const { flow, places, order } = picture;
  const [axis, sign] = ARROWS[direction];
  const way = sign * flow.sign[axis];
  if (axis === flow.along) return { way };
  if (!flow.wraps) return undefined;
  const position = plan.position ?? 0;
  const here = places.find((place) => place.position >= position) ?? places.at(-1);
  if (!here) return { way };
  const lines = linesOf(flow, places);
  const line = lines[lines.findIndex((one) => one.includes(here)) + way];
  const middle = centreOf(here.box, flow.along);
  const there = cheapest(line ?? [], ({ box }) => Math.abs(centreOf(box, flow.along) - middle));
  return { way, position: there?.position ?? (way > 0 ? order.length : position) };
}
