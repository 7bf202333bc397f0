import { describeChange } from '../describe-change';
import type { ListView } from '../list-view';
import type { Order } from '../order';
import type { Member, Plan } from '../plan';

/** The positions that a plan could take in a list: from 0 to `last`, among the items that stay. */
export class Positions {
  readonly last: number;
  private readonly order: Order<Member>;

  constructor(
    private readonly view: ListView,
    private readonly plan: Plan,
  ) {
    this.order = view.orderFor(plan);
    this.last = this.order.length;
  }

  allows(position: number): boolean {
    const { view, plan, order } = this;
    return view.allows(plan, () => describeChange(plan, view.id, { view, position, order }));
  }

  /** The position that the plan's items have now, if it moves them within this list. */
  get home(): number | undefined {
    const { view, plan, order } = this;
    const index = plan.members[0]?.index ?? -1;
    const isOwn = plan.from === view && plan.effect === 'move' && index >= 0;
    return isOwn ? order.positionOf(index) : undefined;
  }

  /** The position past the next item that is seen, forwards (1) or back (-1). */
  next(position: number, way: number): number | undefined {
    for (let at = position + way; at >= 0 && at <= this.last; at += way) {
      if (!this.isHidden(way > 0 ? at - 1 : at)) return at;
    }
    return undefined;
  }

  /** The first allowed position from this one on. */
  firstAllowed(position: number | undefined, way: number): number | undefined {
    let at = position;
    while (at !== undefined && !this.allows(at)) at = this.next(at, way);
    return at;
  }

  /** The allowed position that is nearest to a refused one. Of two, it is the one on `way`. */
  nearestAllowed(position: number, way: number): number | undefined {
    for (let away = 1; away <= this.last; away++) {
      for (const at of [position + away * way, position - away * way]) {
        if (at >= 0 && at <= this.last && this.allows(at)) return at;
      }
    }
    return undefined;
  }

  /** The items' own position if only hidden rows lie between that and this one, or else this one. */
  orHome(position: number): number {
    const { home } = this;
    if (home === undefined) return position;
    for (let at = Math.min(home, position); at < Math.max(home, position); at++) {
      if (!this.isHidden(at)) return position;
    }
    return home;
  }

  private isHidden(position: number): boolean {
    const { guest, index } = this.order.entryAt(position);
    return !guest && this.view.isHidden(index);
  }
}
