import type { Driver } from '../driver/driver';
import { contains, distance, type Point } from '../protocol/geometry';
import { unclippedPart } from './page/clipping';
import { boundsOf, nearestIn } from './page/coordinates';
import { elementAt } from './page/hit-test';
import { isReachable } from './page/reachable';
import { lineage, topDocument } from './page/tree';
import type { Target } from './registered';

const reaching = /* @__PURE__ */ new WeakMap<Driver, Set<Target>>();

/** Keeps the few targets that have a `reach` apart, so that no other is ever measured. */
export function trackReach(target: Target, isRegistered: boolean): void {
  const targets = reaching.get(target.driver);
  if (!isRegistered || !target.options.reach) targets?.delete(target);
  else reaching.set(target.driver, (targets ?? new Set<Target>()).add(target));
}

export function anyReaches(driver: Driver): boolean {
  return !!reaching.get(driver)?.size;
}

/** Whether something foreign, such as a menu or a backdrop, is drawn over a point of an element. */
function isCovered(element: Element, point: Point): boolean {
  const hit = elementAt(topDocument(element.ownerDocument), point);
  // An element with no size there leaves the point to its neighbour.
  const own = contains(boundsOf(element), point) ? element : lineage(element)[1];
  return !!hit && !lineage(element).includes(hit) && !lineage(hit).includes(own as Element);
}

/** The targets that reach a point, the nearest first, each with its own point that is nearest. */
export function targetsInReach(
  driver: Driver,
  under: readonly Element[],
  point: Point,
): { target: Target; nearest: Point }[] {
  const found = [...(reaching.get(driver) ?? [])].flatMap((target) => {
    const { element, options } = target;
    if (under.includes(element)) return [];
    const { reach } = options;
    const isMargin = typeof reach === 'number';
    // The last pixel of a box is one short of its edge.
    const isNear = (nearest: Point): boolean => !isMargin || distance(nearest, point) <= reach + 1;
    if (!isMargin && !under.includes(reach as Element)) return [];
    const bounds = boundsOf(element);
    if (!isNear(nearestIn(bounds, point)) || !isReachable(element, element)) return [];
    const seen = unclippedPart(element);
    const nearest = nearestIn(seen ?? bounds, point);
    const counts = !isMargin || (seen && isNear(nearest) && !isCovered(element, nearest));
    return counts ? [{ target, nearest }] : [];
  });
  return found.sort((a, b) => distance(a.nearest, point) - distance(b.nearest, point));
}
