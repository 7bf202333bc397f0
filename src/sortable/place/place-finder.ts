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

  find(plan: Plan, local: Point): number | undefined {
    const { view, step } = this;
    this.step = undefined;
    // A screen reader focuses a row and then clicks it, and means one place by both.
    const isRepeated = step === this.lastStep;
    if (step !== undefined) [this.steppedAt, this.lastStep] = [local, step];
    plan.isStepped = !!this.steppedAt && distance(this.steppedAt, local) === 0;
    if (typeof step === 'number') return step;
    const order = view.orderFor();
    const own = ownPositions(order, plan, this.leavesHere(plan));
    const counted = (boundary: number): number =>
      boundary - own.filter((at) => at < boundary).length;

    if (plan.isStepped) {
      const [row] = lineage(step ?? null).flatMap((part) => view.rows.of(part) ?? []);
      if (!row || isRepeated || order.isRemoved(row.index)) return plan.position;
      // The drag takes the place of the row that it is brought to.
      const at = order.positionOf(row.index);
      return counted(at > (own[0] ?? Infinity) ? at + 1 : at);
    }
    this.steppedAt = this.lastStep = undefined;
    const point = view.geometry.measure().fromLocal(local);
    if (this.changedAt && distance(this.changedAt, point) < STEADY) return plan.position;
    const picture = view.picture(order);
    const gap = view.options.indicator === 'line' ? [] : own;
    const gapBox = picture.places.find(({ position }) => position === gap[0])?.box;
    const size = view.options.indicator === 'line' ? undefined : (gapBox ?? plan.members[0]?.size);
    const position = counted(
      boundaryAt(picture, point, gap, size?.[SIZE[picture.flow.along]] ?? 0),
    );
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
  findAfterSwitch(plan: Plan, local: Point, kept: number): number {
    const { view } = this;
    const order = view.orderFor(plan);
    if (this.steppedAt && distance(this.steppedAt, local) === 0) return kept;
    const picture = view.picture(order);
    this.changedAt = picture.ruler.fromLocal(local);
    return kept === order.length ? kept : boundaryAt(picture, this.changedAt, [], 0);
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
    order.insert(position, plan.members);
    const moved = this.view.picture(order).places.find(({ guest }) => guest === gap.guest);
    return !!moved && distanceTo(moved.box, point) > distanceTo(gap.box, point);
  }
}
