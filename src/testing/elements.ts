import { chainOf, type Source, sourceElements, targetElements } from '../dom/internal';
import { boundsOf, middleOf } from '../dom/page/coordinates';
import { lineage } from '../dom/page/tree';
import type { Driver } from '../driver/driver';
import { askForSource } from '../driver/late-sources';
import type { Point } from '../protocol/geometry';

type Target = ReturnType<typeof targetElements.of>[number];

/** The source that an element is, or is in. */
export function sourceAround(element: Element, driver?: Driver): Source | undefined {
  for (const outer of lineage(element)) askForSource(outer.parentNode, outer);
  return lineage(element).flatMap((outer) => sourceElements.of(outer, driver))[0];
}

/** The innermost target around an element that would take the drag in hand. */
export function targetAround(element: Element, driver: Driver): Target | undefined {
  return lineage(element)
    .flatMap((outer) => targetElements.of(outer, driver))
    .find(({ id }) => driver.acceptingTargets([id]).length);
}

/** Puts the drag on an element, and so on the innermost target around it that would take it. */
export function hoverElement(driver: Driver, element: Element, at?: Point): void {
  const bounds = boundsOf(element);
  const point = at ? { x: bounds.x + at.x, y: bounds.y + at.y } : middleOf(bounds);
  // With no layout a point says nothing, so a target with places is told which part is meant.
  if (!at) targetAround(element, driver)?.extension?.enterAt(element);
  driver.pointerMove({ ...point, chain: chainOf(driver, lineage(element), point) });
}
