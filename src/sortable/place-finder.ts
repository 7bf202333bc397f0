import { lineage } from '../dom/page/tree';
import { distance, type Point } from '../protocol/geometry';
import type { Place } from './arrange';
import type { ListView } from './list-view';
import type { Order } from './order';
import type { Member, Plan } from './plan';
import { endOf, type Ruler, SIZE } from './ruler';

/** The place changes again only after the pointer has, because a grid may reflow under it. */
const STEADY = 3;

/** The places on the line of a grid that a point is on, or nearest to. */
function lineAt(places: readonly Place[], { y }: Point): Place[] {
  const lines: Place[][] = [];
  for (const place of places) {
    const line = lines.at(-1);
    if (line && place.box.x > (line.at(-1) as Place).box.x) line.push(place);
    else lines.push([place]);
  }
  return lines.find((line) => line.some(({ box }) => y < endOf(box, 'y'))) ?? [];
}

/**
 * The shown position in front of which a point falls. `gap` is the positions that the drag in hand
 * holds open.
 *
 * An item gives way a little before the pointer reaches its middle, by less than it then moves. So
 * it is never in a place to give way back, and nothing flickers whatever the sizes.
 */
function boundaryAt(
  ruler: Ruler,
  places: readonly Place[],
  point: Point,
  gap: readonly number[],
  gapSize: number,
): number {
  const { along } = ruler;
  const line = ruler.layout === 'grid' ? lineAt(places, point) : places;
  const isAfterGap = ({ position }: Place): boolean => position > (gap[0] ?? Infinity);
  const isGapElsewhere =
    line !== places && gap.length > 0 && !line.some(({ position }) => gap.includes(position));
  const next = line.find((place) => {
    const { box } = place;
    const size = box[SIZE[along]];
    // From another line of a grid, the gap comes to whichever cell the pointer is in.
    const lead = isGapElsewhere ? size / 2 : Math.min(size, gapSize) / 8;
    return point[along] < box[along] + size / 2 + (isAfterGap(place) ? -lead : lead);
  });
  return next?.position ?? ((line.at(-1) ?? places.at(-1))?.position ?? -1) + 1;
}

/** The shown positions that a plan's own items take up, and that its position does not count. */
function ownPositions(order: Order<Member>, plan: Plan, leavesHere: boolean): number[] {
  const guests = order.inserted.flatMap(({ guest }, rank) =>
    guest.plan === plan ? order.positionOfGuest(rank) : [],
  );
  const rows = (leavesHere ? plan.members : []).flatMap(({ index }) =>
    index < 0 || order.isRemoved(index) ? [] : order.positionOf(index),
  );
  return [...guests, ...rows];
}

/** Turns a point, a key or a move of the focus into a position in one list. */
export class PlaceFinder {
  /** What the next question is about, in place of its point: a position, or a part of the list. */
  step: number | Element | undefined;
  /** The point that came with the last step. While it stands, the steps decide. */
  private steppedAt: Point | undefined;
  private lastStep: number | Element | undefined;
  private changedAt: Point | undefined;

  constructor(private readonly view: ListView) {}

  /** The list has changed under the pointer, so even the same point is to be looked at again. */
  unsettle(): void {
    this.changedAt = undefined;
  }

  reset(): void {
    this.changedAt = this.steppedAt = this.lastStep = undefined;
  }

  /** `leavesHere` says that the plan moves items out of their places in this same list. */
  find(plan: Plan, local: Point, leavesHere: boolean): number | undefined {
    const { view, step } = this;
    this.step = undefined;
    // A screen reader focuses a row and then clicks it, and means one place by both.
    const isRepeated = step === this.lastStep;
    if (step !== undefined) [this.steppedAt, this.lastStep] = [local, step];
    plan.isStepped = !!this.steppedAt && distance(this.steppedAt, local) === 0;
    if (typeof step === 'number') return step;
    const { ruler, order, places } = view.picture();
    const own = ownPositions(order, plan, leavesHere);
    const counted = (boundary: number): number =>
      boundary - own.filter((at) => at < boundary).length;

    if (plan.isStepped) {
      const around = lineage(step ?? null);
      const row = step && view.rows.all.find(({ element }) => around.includes(element));
      if (!row || isRepeated || order.isRemoved(row.index)) return plan.position;
      // The drag takes the place of the row that it is brought to.
      const at = order.positionOf(row.index);
      return counted(at > (own[0] ?? Infinity) ? at + 1 : at);
    }
    this.steppedAt = this.lastStep = undefined;
    const point = ruler.fromLocal(local);
    if (this.changedAt && distance(this.changedAt, point) < STEADY) return plan.position;
    const opensGap = view.options.indicator !== 'line';
    const size = (opensGap && plan.members[0]?.size[SIZE[ruler.along]]) || 0;
    const position = counted(boundaryAt(ruler, places, point, opensGap ? own : [], size));
    if (position !== plan.position) this.changedAt = point;
    return position;
  }
}
