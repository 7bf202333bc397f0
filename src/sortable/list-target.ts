import type { Direction, Host, TargetExtension } from '../dom/internal';
import { clamp } from '../dom/page/coordinates';
import { lineage } from '../dom/page/tree';
import type { HoverInfo } from '../driver/options';
import type { Drop, TargetInfo } from '../protocol/exchange';
import { anchorOf, describeChange } from './describe-change';
import type { ListView } from './list-view';
import { PlaceFinder } from './place-finder';
import { Plan } from './plan';
import type { Plans } from './plans';

/** The room made in an empty list for what comes from no list. */
const UNKNOWN_SIZE = { width: 40, height: 40 };
const ARROWS = { up: ['y', -1], down: ['y', 1], left: ['x', -1], right: ['x', 1] } as const;

/** A list's side as a drop target: finds the place, and tells the app. */
export class ListTarget implements TargetExtension {
  /** The plan of the drag that is over the list, whether or not the list would take it. */
  plan: Plan | undefined;
  private readonly finder: PlaceFinder;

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
    if (effect !== former) this.finder.unsettle();
    this.plan = plan;
    view.join(plan);
    const found = this.finder.find(plan, hover, effect === 'move' && plan.from === view);
    plan.effect = effect;
    plan.position = clamp(found ?? Infinity, 0, view.orderFor(plan).length);
    const isKnown = plan.from || hover.peek(hover.format);
    const isAllowed = hover.effect !== 'none' && (!isKnown || this.allows(plan));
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
    if (!plan) return;
    plan.inHand.run();
    plan.before = anchorOf(plan, view);
    plan.change = describeChange(plan, view.id, view);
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
    this.askAgain();
  }

  enterAt(part: Element): void {
    this.finder.step = part;
  }

  step(direction: Direction): boolean {
    const { plan, view } = this;
    const ruler = view.measure();
    const [axis, sign] = ARROWS[direction];
    if (!plan || (axis !== ruler.along && axis !== ruler.grows)) return false;
    const stride = axis === ruler.along ? 1 : ruler.perLine;
    const position = (plan.position ?? 0) + sign * ruler.flip[axis] * stride;
    this.finder.step = position < 0 ? (plan.position ?? 0) : position;
    this.askAgain();
    return true;
  }

  place(): { position: number; count: number } | undefined {
    const { plan } = this;
    if (!plan) return undefined;
    const count = this.view.orderFor(plan).length + plan.members.length;
    return { position: (plan.position ?? 0) + 1, count };
  }

  private allows(plan: Plan): boolean {
    const { view } = this;
    return view.options.canDrop?.(describeChange(plan, view.id, view)) !== false;
  }

  /** Makes a plan for a drag that comes from no list, and ends it with that drag. */
  private adopt({ sourceId, peek, format }: HoverInfo): Plan {
    const { host, view, plans } = this;
    plans.retire();
    const plan = new Plan(sourceId, undefined, host.newCleanup());
    plans.set(sourceId, plan);
    const first = view.rows.all[0];
    const { width, height } = first ? view.measure().boxOf(first) : UNKNOWN_SIZE;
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
