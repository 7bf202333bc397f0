import type { Rect } from '../../protocol/geometry';
import { SIZE } from '../geometry/boxes';
import { linesOf, spanOf, startingAt } from '../geometry/flow';
import type { Picture } from '../geometry/geometry';
import type { Nesting, Plan } from '../plan';

const LINE_WIDTH = 2;

/** The line of a place in a tree, which begins where the items would. */
function indentedLine({ ruler, places }: Picture, { edge, inset }: Nesting): Rect | undefined {
  const { content, style } = ruler;
  const box = edge
    ? places.find(({ row, guest }) =>
        edge.member ? guest === edge.member : row?.index === edge.index,
      )?.box
    : content;
  if (!box) return undefined;
  const y = edge?.side === 'bottom' ? box.y + box.height : box.y;
  const width = Math.max(LINE_WIDTH, content.width - inset);
  const x = style.direction === 'rtl' ? content.x : content.x + inset;
  // Whole, also at the edges of a tree that clips.
  const top = Math.max(0, Math.min(y - LINE_WIDTH / 2, ruler.list.scrollHeight - LINE_WIDTH));
  return { x, y: top, width, height: LINE_WIDTH };
}

/** The line that marks where a plan's items would go, midway between their neighbours. */
export function lineFor(picture: Picture, plan: Plan): Rect | undefined {
  const { ruler, flow, order, places } = picture;
  if (plan.onto || plan.to?.options.reorder === false) return undefined;
  if (plan.nesting) return indentedLine(picture, plan.nesting);
  const { along } = flow;
  // The position does not count these.
  const passed = [
    ...(plan.isReorder ? plan.members.map(({ index }) => order.positionOf(index)) : []),
    ...(plan.to?.pins.indexes ?? []),
  ];
  let position = plan.position ?? 0;
  for (const at of passed.sort((a, b) => a - b)) if (at < position) position++;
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
