import type { Rect } from '../../protocol/geometry';
import { SIZE } from '../geometry/boxes';
import { linesOf, spanOf, startingAt } from '../geometry/flow';
import type { Picture } from '../geometry/geometry';
import type { Plan } from '../plan';

const LINE_WIDTH = 2;

/** The line that marks where a plan's items would go, midway between their neighbours. */
export function lineFor({ ruler, flow, order, places }: Picture, plan: Plan): Rect | undefined {
  const { along } = flow;
  let position = plan.position ?? 0;
  for (const { index } of plan.isReorder ? plan.members : []) {
    if (order.positionOf(index) < position) position++;
  }
  const next = places.find((place) => place.position >= position);
  const beside = next ?? places.at(-1);
  if (!beside && order.length) return undefined;
  const box = beside?.box ?? ruler.content;
  const line = linesOf(flow, places).find((one) => beside && one.includes(beside)) ?? [];
  const n = Math.max(1, beside ? line.indexOf(beside) : 0);
  const [a, b] = [line[n - 1], line[n]];
  const half = a && b ? (spanOf(flow, b.box, along)[0] - spanOf(flow, a.box, along)[1]) / 2 : 0;
  const [start, end] = spanOf(flow, box, along);
  const middle = beside && !next ? end + half : start - half;
  return startingAt(flow, { ...box, [SIZE[along]]: LINE_WIDTH }, along, middle - LINE_WIDTH / 2);
}
