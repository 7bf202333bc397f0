import { type Direction, labelOf } from '../../dom/internal';
import { lineage } from '../../dom/page/tree';
import type { Point } from '../../protocol/geometry';
import type { Place } from '../../protocol/place';
import type { SortChange } from '../change';
import { describeChange } from '../describe-change';
import { centreOf, distanceTo, SIZE } from '../geometry/boxes';
import type { ListView } from '../list-view';
import type { Plan } from '../plan';
import { sourceOfRow } from '../source-of-row';
import { rowTowards, strideOf } from './by-key';
import { numberIn, type Placer, type Request } from './placer';
import { Positions } from './positions';

/** Lets the middle of a row take the drop itself, and leaves all else to another placer. */
export class OntoPlacer implements Placer {
  constructor(
    private readonly view: ListView,
    private readonly between: Placer,
  ) {}

  private get sorts(): boolean {
    return this.view.options.reorder !== false;
  }

  place(plan: Plan, request: Request): boolean {
    const { view } = this;
    const index = this.wantedBy(plan, request);
    if (index === undefined || !view.takesDropOn(index, plan)) {
      if (plan.isDropOn) plan.onto = undefined;
      return this.between.place(plan, request);
    }
    plan.unpair();
    plan.effect = request.effect;
    // The gap stays where it is, or the row would slide from under the pointer.
    const { home, last } = new Positions(view, plan);
    plan.position = Math.min((plan.to === view ? plan.position : undefined) ?? home ?? last, last);
    plan.onto = { item: view.items[index], index };
    return true;
  }

  step(plan: Plan, direction: Direction): Place | undefined {
    const { view, between } = this;
    const picture = view.picture();
    const onto = plan.isDropOn ? plan.onto?.index : undefined;
    const takes = (index: number): boolean => view.takesDropOn(index, plan);
    if (!this.sorts) {
      const from = onto ?? (plan.from === view ? plan.members[0]?.index : -1) ?? -1;
      const index = rowTowards(picture, from, direction, takes);
      return index === undefined || index < 0 ? undefined : { onto: index };
    }
    const stride = strideOf(picture, view.pins.indexAt(plan.position ?? 0), direction);
    if (!stride || stride.position !== undefined) return between.step(plan, direction);
    const order = view.orderFor(plan);
    const isForwards = stride.way > 0;
    if (onto !== undefined) {
      return { index: view.pins.indexAt(order.positionOf(onto) + (isForwards ? 1 : 0)) };
    }
    const passed = new Positions(view, plan).next(plan.position ?? 0, stride.way);
    const entry =
      passed === undefined ? undefined : order.entryAt(isForwards ? passed - 1 : passed);
    return entry && !entry.guest && takes(entry.index)
      ? { onto: entry.index }
      : between.step(plan, direction);
  }

  placeOf(plan: Plan): Place {
    return plan.isDropOn ? { onto: plan.onto?.index } : this.between.placeOf(plan);
  }

  announce(plan: Plan): ReturnType<Placer['announce']> {
    if (!plan.isDropOn) return this.between.announce(plan);
    const element = this.view.rows.at(plan.onto?.index ?? -1)?.element;
    return { target: labelOf(sourceOfRow(element)) };
  }

  release(plan: Plan): SortChange<unknown> {
    if (!plan.isDropOn) return this.between.release(plan);
    // They go into the row, so no room is held for them.
    plan.hasArrived = true;
    return describeChange(plan, this.view.id);
  }

  isInPlace(plan: Plan, change: SortChange<unknown>): boolean {
    return !plan.isDropOn && this.between.isInPlace(plan, change);
  }

  forget(): void {
    this.between.forget();
  }

  /** The index of the row that the drag is brought to. */
  private wantedBy(plan: Plan, { point, part, place }: Request): number | undefined {
    const { view } = this;
    if (point) return this.rowAt(point);
    if (place) return numberIn(place, 'onto');
    if (part) return lineage(part).flatMap((outer) => view.rows.of(outer) ?? [])[0]?.index;
    return plan.isDropOn ? view.indexOf(plan.onto?.item, plan.onto?.index) : undefined;
  }

  private rowAt(local: Point): number | undefined {
    const { places, flow, ruler } = this.view.picture();
    const point = ruler.fromLocal(local);
    const { row, box } = places.find((place) => distanceTo(place.box, point) === 0) ?? {};
    if (!box) return undefined;
    const offCentre = Math.abs(point[flow.along] - centreOf(box, flow.along));
    return !this.sorts || offCentre <= box[SIZE[flow.along]] / 4 ? row?.index : undefined;
  }
}
