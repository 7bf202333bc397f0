import type { Direction } from '../../dom/internal';
import { clamp } from '../../dom/page/coordinates';
import type { Place } from '../../protocol/place';
import type { SortChange } from '../change';
import { anchorsOf, describeChange } from '../describe-change';
import type { ListView } from '../list-view';
import type { Plan } from '../plan';
import { strideOf } from './by-key';
import { PlaceFinder } from './place-finder';
import { numberIn, type Placer, type Request } from './placer';
import { Positions } from './positions';

/** Places drops between a list's rows. */
export class SortPlacer implements Placer {
  private readonly finder: PlaceFinder;
  /** The last position that was refused, and the nearest that was not. The search may be long. */
  private detour: { readonly from: number; readonly to: number | undefined } | undefined;

  constructor(protected readonly view: ListView) {
    this.finder = new PlaceFinder(view);
  }

  place(plan: Plan, request: Request): boolean {
    const wanted = this.wantedBy(plan, request);
    const allowed = this.allowedNear(plan, wanted);
    plan.position = allowed ?? wanted;
    return allowed !== undefined;
  }

  step(plan: Plan, direction: Direction): Place | undefined {
    const { pins } = this.view;
    const { position = 0 } = plan;
    const stride = strideOf(this.view.picture(), pins.indexAt(position), direction);
    if (!stride) return undefined;
    const positions = new Positions(this.view, plan);
    const next =
      stride.position === undefined
        ? positions.next(position, stride.way)
        : pins.positionAt(stride.position);
    const wanted = next === undefined ? next : Math.min(next, positions.last);
    return { index: pins.indexAt(positions.firstAllowed(wanted, stride.way) ?? position) };
  }

  placeOf(plan: Plan): Place {
    return { index: this.view.pins.indexAt(plan.position ?? 0) };
  }

  announce(plan: Plan): ReturnType<Placer['announce']> {
    const { view } = this;
    const count = view.orderFor(plan).length + plan.placed.length + view.pins.count;
    return { position: view.pins.indexAt(plan.position ?? 0) + 1, count };
  }

  release(plan: Plan): SortChange<unknown> {
    const { view } = this;
    const place = { view, position: plan.position ?? 0, order: view.orderFor(plan) };
    Object.assign(plan, anchorsOf(place));
    return describeChange(plan, view.id, place);
  }

  isInPlace(plan: Plan, { fromIndexes, index }: SortChange<unknown>): boolean {
    const { pins } = this.view;
    const first = pins.positionAt(index);
    return (
      plan.isReorder &&
      this.view.holdsOnly(plan) &&
      fromIndexes.every((from, n) => from === pins.indexAt(first + n))
    );
  }

  forget(): void {
    this.finder.unsettle();
    this.detour = undefined;
  }

  /** Gives a plan its effect, and finds the position that the user is asking for. */
  private wantedBy(plan: Plan, { effect, point, part, place }: Request): number {
    const { view, finder } = this;
    const hasSwitched = effect !== plan.effect && plan.from === view && plan.to === view;
    const next = hasSwitched && view.orderFor(plan).entryAt(plan.position ?? 0).index;
    if (effect !== plan.effect) this.detour = undefined;
    plan.effect = effect;
    // With the effect, whether its own items count has changed. This is between the same rows.
    const kept = next === false ? undefined : view.orderFor(plan).positionOf(next);
    const index = numberIn(place, 'index');
    let found = kept ?? plan.position;
    if (index !== undefined) found = view.pins.positionAt(index);
    else if (part) found = finder.atPart(plan, part);
    else if (point) {
      found =
        kept === undefined ? finder.atPoint(plan, point) : finder.afterSwitch(plan, point, kept);
    }
    const positions = new Positions(view, plan);
    return positions.orHome(clamp(found ?? Infinity, 0, positions.last));
  }

  private allowedNear(plan: Plan, wanted: number): number | undefined {
    const { detour } = this;
    const positions = new Positions(this.view, plan);
    if (positions.allows(wanted)) return wanted;
    if (detour?.from === wanted && (detour.to === undefined || positions.allows(detour.to))) {
      return detour.to;
    }
    const to = positions.nearestAllowed(wanted, (plan.position ?? 0) > wanted ? 1 : -1);
    this.detour = { from: wanted, to };
    return to;
  }
}
