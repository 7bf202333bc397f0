import { lineage } from '../../dom/page/tree';
import { distance, type Point } from '../../protocol/geometry';
import { distanceTo, SIZE } from '../geometry/boxes';
import type { Picture } from '../geometry/geometry';
import type { ListView } from '../list-view';
import type { Order } from '../order';
import type { Member, Plan } from '../plan';
import { boundaryAt, placeAt } from './by-point';

/** The place changes again only after the pointer has, because a grid may reflow under it. */
const STEADY = 3;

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

/** Turns a point or a move of the focus into a position in one list. */
export class PlaceFinder {
  private changedAt: Point | undefined;

  constructor(private readonly view: ListView) {}

  /** The list has changed under the pointer, so even the same point is to be looked at again. */
  unsettle(): void {
    this.changedAt = undefined;
  }

  /** The drag takes the place of the row that it is brought to. */
  atPart(plan: Plan, part: Element): number | undefined {
    const { view } = this;
    const order = view.orderFor();
    const own = ownPositions(order, plan, this.leavesHere(plan));
    const [row] = lineage(part).flatMap((outer) => view.rows.of(outer) ?? []);
    this.changedAt = undefined;
    if (!row || order.isRemoved(row.index)) return plan.position;
    const at = order.positionOf(row.index);
    return this.counted(at > (own[0] ?? Infinity) ? at + 1 : at, own);
  }

  atPoint(plan: Plan, local: Point): number | undefined {
    const { view } = this;
    const order = view.orderFor();
    const own = ownPositions(order, plan, this.leavesHere(plan));
    const point = view.geometry.measure().fromLocal(local);
    if (this.changedAt && distance(this.changedAt, point) < STEADY) return plan.position;
    const picture = view.picture(order);
    const gap = view.options.indicator === 'line' ? [] : own;
    const gapBox = picture.places.find(({ position }) => position === gap[0])?.box;
    const size = view.options.indicator === 'line' ? undefined : (gapBox ?? plan.members[0]?.size);
    const boundary = boundaryAt(picture, point, gap, size?.[SIZE[picture.flow.along]] ?? 0);
    const position = this.counted(boundary, own);
    if (position === plan.position || this.wouldFlee(plan, picture, point, position)) {
      return plan.position;
    }
    this.changedAt = point;
    return position;
  }

  /**
   * The position for a plan whose effect has just changed, and with it whether its items count.
   * `kept` is the one between the same neighbours. A pointer's gap stays under the pointer.
   */
  afterSwitch(plan: Plan, local: Point, kept: number): number {
    const { view } = this;
    const order = view.orderFor(plan);
    const picture = view.picture(order);
    this.changedAt = picture.ruler.fromLocal(local);
    return kept === order.length ? kept : boundaryAt(picture, this.changedAt, [], 0);
  }

  /** A shown position, less the plan's own items and the pinned ones before it. */
  private counted(boundary: number, own: readonly number[]): number {
    return this.view.pins.positionAt(boundary) - own.filter((at) => at < boundary).length;
  }

  private leavesHere({ effect, from }: Plan): boolean {
    return effect === 'move' && from === this.view;
  }

  /**
   * Whether the gap is next to the item under the pointer already, and would be further from the
   * pointer on its other side. Where lines break unevenly, it would go back and forth between them.
   */
  private wouldFlee(plan: Plan, picture: Picture, point: Point, position: number): boolean {
    const { places, flow } = picture;
    const under = flow.wraps ? placeAt(picture, point) : undefined;
    if (!under || distanceTo(under.box, point) > 0) return false;
    const n = places.indexOf(under);
    const gap = [places[n - 1], places[n + 1]].find((place) => place?.guest?.plan === plan);
    if (!gap) return false;
    const order = this.view.orderFor(plan);
    order.insert(position, plan.placed);
    const moved = this.view
      .picture(this.view.withPinned(order))
      .places.find(({ guest }) => guest === gap.guest);
    return !!moved && distanceTo(moved.box, point) > distanceTo(gap.box, point);
  }
}
