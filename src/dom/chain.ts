import type { Driver } from '../driver/driver';
import type { Hit, PointerInput } from '../driver/input';
import type { Point } from '../protocol/geometry';
import { localPoint } from './page/coordinates';
import { modifiersOf, originOf, pointOf } from './page/events';
import { lineage } from './page/tree';
import { targetElements } from './registered';

/** A driver's targets among some elements, with a scene point made local to each. */
export function chainOf(driver: Driver, elements: readonly Element[], point: Point): Hit[] {
  const chain: Hit[] = [];
  for (const element of elements) {
    for (const { id, options } of targetElements.of(element, driver)) {
      const local = localPoint(element, point);
      chain.push(...(options.hitTest?.(local) ?? []), { id, ...local });
    }
  }
  return chain;
}

/** A mouse event that no element has captured, as input. Its own path saves a hit test. */
export function inputOf(driver: Driver, event: MouseEvent): PointerInput {
  const point = pointOf(event);
  const chain = chainOf(driver, lineage(originOf(event)), point);
  return { ...point, chain, modifiers: modifiersOf(event) };
}
