import type { Direction, Host, TargetExtension } from '../dom/internal';
import { lineage } from '../dom/page/tree';
import type { HoverInfo } from '../driver/options';
import type { Effect } from '../protocol/effects';
import type { Acceptance, Drop, TargetInfo } from '../protocol/exchange';
import type { Format } from '../protocol/formats';
import { distance, type Point } from '../protocol/geometry';
import type { Place } from '../protocol/place';
import type { ListView } from './list-view';
import type { ListDrop } from './options';
import type { Placer, Request } from './place/placer';
import { Plan } from './plan';
import type { Plans } from './plans';

/** The room made in an empty list for what comes from no list. */
const UNKNOWN_SIZE = { width: 40, height: 40 };

/** A list's side as a drop target: has the place found, and tells the app. */
export class ListTarget implements TargetExtension {
  /** The plan of the drag that is over the list, whether or not the list would take it. */
  plan: Plan | undefined;
  private placer: Placer | undefined;
  /** The placer of each plan that was released here. */
  private readonly placers = new WeakMap<Plan, Placer>();
  /** What the next question is about, in place of its point. */
  private next: Pick<Request, 'part' | 'place'> | undefined;
  /** The last step, and the point that came with it. While that stands, the steps decide. */
  private stepped: { readonly at: Point; readonly part?: Element } | undefined;
  private requested: Place | undefined;

  constructor(
    private readonly host: Host,
    private readonly view: ListView,
    private readonly plans: Plans,
    private readonly format: () => Format<unknown[]>,
    private readonly placerFor: (plan: Plan, effect: Effect) => Placer,
    private readonly askAgain: () => void,
  ) {}

  /** An item cannot go into a list that is inside it. */
  readonly canAccept = ({ sourceId }: TargetInfo): boolean => {
    const { from, members = [] } = this.plans.get(sourceId) ?? {};
    if (!from || from === this.view) return true;
    const around = lineage(this.view.element);
    return !members.some(({ index }) => around.includes(from.rows.at(index)?.element as Element));
  };

  readonly onOver = (hover: HoverInfo): boolean => {
    const { view } = this;
    const isOtherFormat = hover.format.name !== this.format().name;
    const plan = this.plans.get(hover.sourceId) ?? this.adopt(hover, isOtherFormat);
    const former = plan.look;
    const effect = hover.effect === 'none' ? plan.effect : hover.effect;
    this.plan = plan;
    plan.isOtherFormat = isOtherFormat;
    view.join(plan);
    const request = this.requestOf(hover, effect);
    plan.isStepped = !request.point;
    const placer = this.placerFor(plan, effect);
    if (placer !== this.placer) this.dropPlacer(plan);
    this.placer = placer;
    const isAllowed = placer.place(plan, request) && hover.effect !== 'none';
    const to = isAllowed ? view : undefined;
    for (const member of to && to !== plan.to ? plan.members : []) {
      // With no preview to carry it across, it slides from one list to the next.
      if (plan.isStepped) member.flight = member.leftFrom;
      member.leftFrom = undefined;
    }
    if (to !== plan.to || former !== plan.look) plan.aim(to);
    if (plan.isStepped) view.revealPlace(plan);
    return isAllowed;
  };

  readonly getPlace = (): Place | undefined => this.plan && this.placer?.placeOf(this.plan);

  readonly onLeave = (): void => {
    const { plan, view } = this;
    this.finish();
    if (!plan) return;
    for (const member of plan.isStepped ? plan.members : []) {
      const row = plan.from?.rows.at(member.index);
      member.leftFrom = member.standInRect ?? row?.element.getBoundingClientRect();
    }
    plan.unpair();
    plan.nesting = undefined;
    plan.aim(undefined);
    if (plan.from !== view) view.part(plan);
  };

  readonly onDrop = (): void => {
    const { plan, placer, view } = this;
    if (plan && placer) {
      plan.untilRelease.run();
      plan.change = placer.release(plan);
      this.placers.set(plan, placer);
      plan.enter('pending');
      plan.aim(view);
    }
    this.finish();
  };

  readonly receive = (items: unknown[], drop: Drop): unknown => {
    const { canDrop, onChange, canDropOn, onDropOn } = this.view.options;
    const plan = this.plans.get(drop.sourceId);
    if (!plan?.change) return false;
    const change = { ...plan.change, items };
    if (plan.isDropOn) {
      const item = plan.onto?.item;
      return !!onDropOn && canDropOn?.(item, items) !== false && onDropOn(item, change, drop);
    }
    if (canDrop?.(change) === false) return false;
    plan.isUnmoved = !!this.placers.get(plan)?.isInPlace(plan, change);
    return plan.isUnmoved || (!!onChange && onChange(change, drop));
  };

  /** Calls a receiver of the list's `accepts`, and tells it the place too. */
  receiveOther(
    acceptance: Acceptance<ListDrop<unknown>> | undefined,
    value: never,
    drop: Drop,
  ): unknown {
    const plan = this.plans.get(drop.sourceId);
    if (!plan?.change || !acceptance) return false;
    const change = { ...plan.change, items: [], fromIndexes: [] };
    const onto = plan.isDropOn && { onto: plan.onto?.item };
    return acceptance.receive(value, { ...drop, index: change.index, change, ...onto });
  }

  rowsChanged(): void {
    if (!this.plan) return;
    this.placer?.forget();
    this.askAgain();
  }

  enterAt(part: Element): void {
    this.next = { part };
  }

  step(direction: Direction): boolean {
    const place = this.plan && this.placer?.step(this.plan, direction);
    if (!place) return false;
    this.next = { place };
    this.askAgain();
    return true;
  }

  place(): ReturnType<TargetExtension['place']> {
    return this.plan && this.placer?.announce(this.plan);
  }

  private requestOf(hover: HoverInfo, effect: Effect): Request {
    const { requestedPlace: place } = hover;
    const { stepped } = this;
    const step = place && place !== this.requested ? { place } : this.next;
    this.requested = place;
    this.next = undefined;
    if (step) {
      this.stepped = { at: hover, part: step.part };
      // A screen reader focuses a row and then clicks it, and means one place by both.
      return step.part && step.part === stepped?.part ? { effect } : { effect, ...step };
    }
    if (stepped && distance(stepped.at, hover) === 0) return { effect };
    this.stepped = undefined;
    return { effect, point: hover };
  }

  private dropPlacer(plan: Plan): void {
    this.placer?.forget();
    plan.unpair();
  }

  private finish(): void {
    this.placer?.forget();
    this.placer?.leave?.();
    this.plan = this.placer = this.stepped = this.requested = undefined;
  }

  /** Makes a plan for a drag that comes from no list, and ends it with that drag. */
  private adopt({ sourceId, peek, format }: HoverInfo, isOtherFormat: boolean): Plan {
    const { host, view, plans } = this;
    plans.retire();
    const plan = new Plan(sourceId, undefined, host.newCleanup());
    plans.set(sourceId, plan);
    const first = view.rows.all[0];
    const box = first && view.geometry.measure().boxOf(first.element);
    const { width, height } = box ?? UNKNOWN_SIZE;
    const items = !isOtherFormat && peek(format);
    plan.knowsItems = Array.isArray(items);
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
