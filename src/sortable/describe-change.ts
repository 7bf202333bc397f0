import type { SortChange } from './change';
import type { ListView } from './list-view';
import type { Order } from './order';
import type { Anchor, Member, Plan } from './plan';

/** A position in a list, and the order that it counts in. */
export interface Destination {
  readonly view: ListView;
  readonly position: number;
  readonly order: Order<Member>;
}

/** The item at a position, if it can be counted on to stay where it is shown. */
function anchorAt({ view, order }: Destination, position: number): Anchor | undefined {
  if (position < 0) return undefined;
  const { guest, index } = order.entryAt(position);
  if (guest) {
    const isArriving = guest.plan.effect === 'move' && !guest.plan.isReorder;
    return isArriving ? { item: guest.item, index: -1 } : undefined;
  }
  return index in view.items ? { item: view.items[index], index } : undefined;
}

/** The items that a drop would go between. */
export function anchorsOf(place: Destination): Pick<Plan, 'before' | 'after'> {
  return { before: anchorAt(place, place.position), after: anchorAt(place, place.position - 1) };
}

/** A plan in the app's terms. `place` is absent for a target that is no list. */
export function describeChange(plan: Plan, to: string, place?: Destination): SortChange<unknown> {
  const { before, after } = place ? anchorsOf(place) : ({} as Partial<Plan>);
  const { from } = plan;
  return {
    items: plan.items,
    from: from?.id ?? plan.sourceId,
    fromIndexes: from ? plan.chosen.map(({ index }) => from.reportedIndex(index)) : [],
    to,
    index: place ? place.view.pins.indexAt(place.position) : -1,
    ...(before && { before: before.item }),
    ...(after && { after: after.item }),
    effect: plan.effect,
  };
}
