import type { Point, Rect } from '../../protocol/geometry';
import { cheapest, distanceTo, outside, SIZE, union } from '../geometry/boxes';
import { linesOf, spanOf } from '../geometry/flow';
import type { Picture, Place } from '../geometry/geometry';

/** Rects are rounded, which must not decide for a pointer that is on an item's very middle. */
const ROUNDING = 0.5;

/** The places on the line that a point is on or nearest to. Past the last line there are none. */
function lineAt({ flow, places }: Picture, point: Point): readonly Place[] {
  if (!flow.wraps) return places;
  const { grows, sign } = flow;
  const lines = linesOf(flow, places);
  const boxOf = (line: readonly Place[]): Rect => union(line.map(({ box }) => box)) as Rect;
  const isPassed = (line: Place[]): boolean =>
    spanOf(flow, boxOf(line), grows)[1] < point[grows] * sign[grows];
  if (lines.every(isPassed)) return [];
  // Lines overlap where an item spans several, and then the nearest item decides.
  const cost = (line: Place[]): number =>
    outside(boxOf(line), point, grows) * 1e6 +
    Math.min(...line.map(({ box }) => distanceTo(box, point)));
  return cheapest(lines, cost) ?? [];
}

/** The item that a point is on or nearest to. */
export function placeAt(picture: Picture, point: Point): Place | undefined {
  return cheapest(lineAt(picture, point), ({ box }) => distanceTo(box, point));
}

/**
 * The shown position in front of which a point falls. `gap` is the positions that the drag holds
 * open, and `gapSize` the length of its first item.
 *
 * An item gives way a little before the pointer reaches its middle, by less than it then moves. So
 * it is never in a place to give way back, and nothing flickers whatever the sizes.
 */
export function boundaryAt(
  picture: Picture,
  point: Point,
  gap: readonly number[],
  gapSize: number,
): number {
  const { flow, places } = picture;
  const { along, sign, wraps } = flow;
  const line = lineAt(picture, point);
  const isGapElsewhere =
    wraps && gap.length > 0 && !line.some(({ position }) => gap.includes(position));
  const isAfterGap = ({ position }: Place): boolean => position > (gap[0] ?? Infinity);
  const n = line.findIndex((place) => {
    const size = place.box[SIZE[along]];
    // From another line, the gap comes to whichever item the pointer is in.
    const lead = isGapElsewhere ? size / 2 : Math.max(ROUNDING, Math.min(size, gapSize) / 8);
    const middle = spanOf(flow, place.box, along)[0] + size / 2;
    return point[along] * sign[along] <= middle + (isAfterGap(place) ? -lead : lead);
  });
  const [previous, next] = n < 0 ? [line.at(-1) ?? places.at(-1)] : [line[n - 1], line[n]];
  // Hidden rows may lie between the two, and the drag passes no more of them than it must.
  const staysBehind =
    previous && (!next || isAfterGap(previous) || gap.includes(previous.position));
  return staysBehind ? previous.position + 1 : (next?.position ?? picture.order.length);
}
