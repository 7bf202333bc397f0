import type { Driver } from '../driver/driver';
import type { Hit, PointerInput } from '../driver/input';
import type { Point } from '../protocol/geometry';
import { localPoint } from './page/coordinates';
import { modifiersOf, originOf, pointOf } from './page/events';
import { lineage } from './page/tree';
import { anyReaches, targetsInReach } from './reach';
import { type Target, targetElements } from './registered';

type Interceptor = (chain: readonly Hit[], point: Point) => Hit[];

const interceptors = /* @__PURE__ */ new WeakMap<Driver, Interceptor>();

/** Lets a drag's source see each point, and change what is found there. Returns the undo. */
export function interceptChain(driver: Driver, interceptor: Interceptor): () => void {
  interceptors.set(driver, interceptor);
  return () => interceptors.delete(driver);
}

/** A target, after any that are drawn inside it, with a scene point made local to each. */
function hitsOn({ id, element, options }: Target, point: Point): Hit[] {
  const local = localPoint(element, point);
  return [...(options.hitTest?.(local) ?? []), { id, ...local }];
}

/** A driver's targets among some elements. */
export function chainOf(driver: Driver, elements: readonly Element[], point: Point): Hit[] {
  const chain: Hit[] = [];
  for (const element of elements) {
    for (const target of targetElements.of(element, driver)) chain.push(...hitsOn(target, point));
  }
  return interceptors.get(driver)?.(chain, point) ?? chain;
}

/** Whether a target in a chain would take the drag that is under way. */
export function wouldTake(driver: Driver, chain: readonly Hit[]): boolean {
  return chain.length > 0 && driver.acceptingTargets(chain.map(({ id }) => id)).length > 0;
}

/** A chain, and after it the targets that reach its point, for the driver to fall back on. */
export function withReach(
  driver: Driver,
  chain: readonly Hit[],
  elements: readonly Element[],
  point: Point,
): readonly Hit[] {
  if (!anyReaches(driver) || wouldTake(driver, chain)) return chain;
  const near = targetsInReach(driver, elements, point);
  return [...chain, ...near.flatMap(({ target, nearest }) => hitsOn(target, nearest))];
}

/** A mouse event that no element has captured, as input. Its own path saves a hit test. */
export function inputOf(driver: Driver, event: MouseEvent): PointerInput {
  const point = pointOf(event);
  const elements = lineage(originOf(event));
  const chain = withReach(driver, chainOf(driver, elements, point), elements, point);
  return { ...point, chain, modifiers: modifiersOf(event) };
}
