import type { Direction, Host, TargetExtension } from '../dom/internal';
import { clamp } from '../dom/page/coordinates';
import { lineage } from '../dom/page/tree';
import type { HoverInfo } from '../driver/options';
import type { Effect } from '../protocol/effects';
import type { Drop, TargetInfo } from '../protocol/exchange';
import { anchorsOf, describeChange } from './describe-change';
import type { ListView } from './list-view';
import { strideOf } from './place/by-key';
import { PlaceFinder } from './place/place-finder';
import { Positions } from './place/positions';
import { Plan } from './plan';
import type { Plans } from './plans';

/** The room made in an empty list for what comes from no list. */
const UNKNOWN_SIZE = { width: 40, height: 40 };

/** A list's side as a drop target: finds the place, and tells the app. */
export class ListTarget implements TargetExtension {
  /** The plan of the drag that is over the list, whether or not the list would take it. */
  plan: Plan | undefined;
  private readonly finder: PlaceFinder;
  private knowsItems = false;
  /** The last position that was refused, and the nearest that was not. The search may be long. */
  private detour: { readonly from: number; readonly to: number | undefined } | undefined;

  constructor(
    private readonly host: Host,
    private readonly view: ListView,
    private readonly plans: Plans,
    private readonly askAgain: () => void,
  ) {
    this.finder = new PlaceFinder(view);
  }

  /** An item cannot go into a list that is inside it. */
  readonly canAccept = ({ sourceId }: TargetInfo): boolean => {
    const { from, members = [] } = this.plans.get(sourceId) ?? {};
    if (!from || from === this.view) return true;
    const around = lineage(this.view.element);
    return !members.some(({ index }) => around.includes(from.rows.at(index)?.element as Element));
  };

  readonly onOver = (hover: HoverInfo): boolean => {
    const { view } = this;
    const plan = this.plans.get(hover.sourceId) ?? this.adopt(hover);
    const { position, effect: former } = plan;
    const effect = hover.effect === 'none' ? former : hover.effect;
    this.plan = plan;
    this.knowsItems = !!(plan.from || hover.peek(hover.format));
    view.join(plan);
    const wanted = this.wantedBy(plan, hover, effect);
    const allowed = hover.effect === 'none' ? undefined : this.allowedNear(plan, wanted);
    const isAllowed = allowed !== undefined;
    plan.position = allowed ?? wanted;
    const to = isAllowed ? view : undefined;
    for (const member of to && to !== plan.to ? plan.members : []) {
      // With no preview to carry it across, it slides from one list to the next.
      if (plan.isStepped) member.flight = member.leftFrom;
      member.leftFrom = undefined;
    }
    if (to !== plan.to || position !== plan.position || effect !== former) plan.aim(to);
    if (plan.isStepped) view.reveal(plan.position);
    return isAllowed;
  };

  readonly onLeave = (): void => {
    const { plan, view } = this;
    this.plan = undefined;
    this.finder.reset();
    this.detour = undefined;
    for (const member of plan?.isStepped ? plan.members : []) {
      const row = plan?.from?.rows.at(member.index);
      member.leftFrom = member.standInRect ?? row?.element.getBoundingClientRect();
    }
    plan?.aim(undefined);
    if (plan && plan.from !== view) view.part(plan);
  };

  readonly onDrop = (): void => {
    const { plan, view } = this;
    this.plan = undefined;
    this.finder.reset();
    this.detour = undefined;
    if (!plan) return;
    plan.untilRelease.run();
    const place = { view, position: plan.position ?? 0, order: view.orderFor(plan) };
    Object.assign(plan, anchorsOf(place));
    plan.change = describeChange(plan, view.id, place);
    plan.phase = 'pending';
    plan.aim(view);
  };

  readonly receive = (items: unknown[], drop: Drop): unknown => {
    const { canDrop, onChange } = this.view.options;
    const plan = this.plans.get(drop.sourceId);
    if (!plan?.change || !onChange) return false;
    const change = { ...plan.change, items };
    if (canDrop?.(change) === false) return false;
    const order = this.view.orderFor();
    const isInPlace = (index: number, n: number): boolean =>
      order.inserted.length === plan.members.length && index === change.index + n;
    return plan.isReorder && change.fromIndexes.every(isInPlace) ? true : onChange(change, drop);
  };

  rowsChanged(): void {
    if (!this.plan) return;
    this.finder.unsettle();
    this.detour = undefined;
    this.askAgain();
  }

  enterAt(part: Element): void {
    this.finder.step = part;
  }

  /** Puts the drag that is over the list at a position. It needs no layout. */
  moveTo(position: number): void {
    this.finder.step = position;
    this.askAgain();
  }

  step(direction: Direction): boolean {
    const { plan, view } = this;
    const stride = plan && strideOf(view.picture(), plan, direction);
    if (!stride) return false;
    const { position = 0 } = plan;
    const positions = this.positionsFor(plan);
    const next = stride.position ?? positions.next(position, stride.way);
    const wanted = next === undefined ? next : Math.min(next, positions.last);
    this.moveTo(positions.firstAllowed(wanted, stride.way) ?? position);
    return true;
  }

  place(): { position: number; count: number } | undefined {
    const { plan } = this;
    if (!plan) return undefined;
    const count = this.view.orderFor(plan).length + plan.members.length;
    return { position: (plan.position ?? 0) + 1, count };
  }

  private positionsFor(plan: Plan): Positions {
    return new Positions(this.view, plan, this.knowsItems);
  }

  /** Gives a plan its effect, and finds the position that the user is asking for. */
  private wantedBy(plan: Plan, hover: HoverInfo, effect: Effect): number {
    const { view, finder } = this;
    const hasSwitched = effect !== plan.effect && plan.from === view && plan.to === view;
    const next = hasSwitched && view.orderFor(plan).entryAt(plan.position ?? 0).index;
    if (effect !== plan.effect) this.detour = undefined;
    plan.effect = effect;
    const found =
      next === false || finder.step !== undefined
        ? finder.find(plan, hover)
        : finder.findAfterSwitch(plan, hover, view.orderFor(plan).positionOf(next));
    const positions = this.positionsFor(plan);
    return positions.orHome(clamp(found ?? Infinity, 0, positions.last));
  }

  private allowedNear(plan: Plan, wanted: number): number | undefined {
    const { detour } = this;
    const positions = this.positionsFor(plan);
    if (positions.allows(wanted)) return wanted;
    if (detour?.from === wanted && (detour.to === undefined || positions.allows(detour.to))) {
      return detour.to;
    }
    const to = positions.nearestAllowed(wanted, (plan.position ?? 0) > wanted ? 1 : -1);
    this.detour = { from: wanted, to };
    return to;
  }

  /** Makes a plan for a drag that comes from no list, and ends it with that drag. */
  private adopt({ sourceId, peek, format }: HoverInfo): Plan {
    const { host, view, plans } = this;
    plans.retire();
    const plan = new Plan(sourceId, undefined, host.newCleanup());
    plans.set(sourceId, plan);
    const first = view.rows.all[0];
    const box = first && view.geometry.measure().boxOf(first.element);
    const { width, height } = box ?? UNKNOWN_SIZE;
    const items = peek(format);
    for (const item of Array.isArray(items) ? items : [undefined])
      plan.add(item, -1, { width, height });
    const unsubscribe = host.driver.subscribe(
      ({ isDragging, isPending }) => {
        if (isDragging || isPending) return;
        unsubscribe();
        // The result of a drag that is no longer the latest is not to be had.
        const latest = host.driver.getSnapshot();
        const mayBeTaken = latest.sourceId !== sourceId || latest.effect !== 'none';
        plans.settle(sourceId, plan.phase === 'pending' && mayBeTaken);
      },
      { sourceId },
    );
    return plan;
  }
}
