import type { Hit } from '../../driver/input';
import type { Point } from '../../protocol/geometry';
import { chainOf, withReach, wouldTake } from '../chain';
import { boundsOf, nearestIn, viewportOf } from '../page/coordinates';
import { elementAt } from '../page/hit-test';
import { lineage, topDocument } from '../page/tree';
import type { Source } from '../registered';

/** What was found at a scene point. */
export interface Probe extends Point {
  readonly chain: readonly Hit[];
  /** Innermost first. */
  readonly elements: readonly Element[];
}

/** Where a source's `axis` and `within` hold its preview, if it has either. */
function heldBack(
  { options: { axis, within } }: Source,
  origin: Point,
  point: Point,
): Point | undefined {
  if (!axis && !within) return undefined;
  const { x } = axis === 'y' ? origin : point;
  const { y } = axis === 'x' ? origin : point;
  return within ? nearestIn(boundsOf(within), { x, y }) : { x, y };
}

/** Looks at what a source that was grabbed at `origin` is over when the pointer is at `point`. */
export function probe(source: Source, origin: Point, point: Point): Probe {
  const root = topDocument(source.element.ownerDocument);
  const { driver } = source;
  let place = point;
  let elements = lineage(elementAt(root, point));
  let chain: readonly Hit[] = chainOf(driver, elements, point);
  // A preview that is held back may be over a target when the pointer is not.
  const held = heldBack(source, origin, point);
  if (held && !wouldTake(driver, chain)) {
    place = held;
    elements = lineage(elementAt(root, held));
    chain = [...chain, ...chainOf(driver, elements, held)];
  }
  chain = withReach(driver, chain, elements, place);
  const found = { x: point.x, y: point.y, elements, chain };
  if (elements.length) return found;
  // Outside the window nothing is hit, but what lies at its edge should go on scrolling.
  const edge = elementAt(root, nearestIn(viewportOf(root), point));
  return { ...found, elements: lineage(edge ?? root.documentElement) };
}
