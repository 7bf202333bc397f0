import type { SortChange } from '../change';
import type { Plan } from '../plan';
import type { Request } from './placer';
import { Positions } from './positions';
import { SortPlacer } from './sort-placer';

/** For a list that the app orders: what arrives is reported at the end, and its own items stay. */
export class UnorderedPlacer extends SortPlacer {
  override place(plan: Plan, { effect }: Request): boolean {
    plan.effect = effect;
    const positions = new Positions(this.view, plan);
    plan.position = positions.home ?? positions.last;
    // Keys begin on their own list, and may put the items down there again.
    return positions.home === undefined ? positions.allows(positions.last) : plan.isStepped;
  }

  override step(): undefined {
    return undefined;
  }

  override announce(): undefined {
    return undefined;
  }

  override isInPlace(plan: Plan, _change: SortChange<unknown>): boolean {
    return plan.isReorder;
  }
}
