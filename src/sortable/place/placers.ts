import type { Effect } from '../../protocol/effects';
import type { ListView } from '../list-view';
import type { Plan } from '../plan';
import { OntoPlacer } from './onto-placer';
import type { Placer } from './placer';
import { SortPlacer } from './sort-placer';
import { SwapPlacer } from './swap-placer';
import { UnorderedPlacer } from './unordered-placer';

/** Chooses how a drag is placed in a flat list, by the list's options as they are then. */
export function flatPlacers(view: ListView): (plan: Plan, effect: Effect) => Placer {
  const [sort, swap, unordered] = [SortPlacer, SwapPlacer, UnorderedPlacer].map((Kind) => {
    const plain = new Kind(view);
    return { plain, withRows: new OntoPlacer(view, plain) };
  });
  return (plan, effect) => {
    const { reorder, onDropOn } = view.options;
    const swaps = SwapPlacer.serves(view, plan, effect);
    const chosen = (swaps ? swap : reorder === false ? unordered : sort) as NonNullable<
      typeof sort
    >;
    return onDropOn ? chosen.withRows : chosen.plain;
  };
}
