import { contains, type Point } from '../protocol/geometry';
import type { Placement } from './options';
import type { Entry, Registry } from './registry';

type Layered = Placement & { readonly parent?: string };

/** An entry and its ancestors, outermost first, or nothing where one of them clips it away. */
function lineage<Options extends Layered>(
  { entries }: Registry<Options>,
  entry: Entry<Options>,
  point: Point,
): Entry<Options>[] {
  const line: Entry<Options>[] = [];
  for (let next: Entry<Options> | undefined = entry; next; ) {
    const { rect, parent }: Options = next.options;
    if (rect && !contains(rect, point)) return [];
    line.push(next);
    next = parent === undefined ? undefined : entries.get(parent);
  }
  return line.reverse();
}

function liesAbove(line: Entry<Layered>[], other: Entry<Layered>[]): boolean {
  for (const [depth, entry] of line.entries()) {
    const rival = other[depth];
    if (!rival) return true;
    if (entry !== rival) {
      return ((entry.options.z ?? 0) - (rival.options.z ?? 0) || entry.order - rival.order) > 0;
    }
  }
  return false;
}

/** The topmost entry under a point, and then its ancestors. */
export function stackAt<Options extends Layered>(
  registry: Registry<Options>,
  point: Point,
): Entry<Options>[] {
  let top: Entry<Options>[] = [];
  for (const entry of registry.near(point)) {
    const line = lineage(registry, entry, point);
    if (liesAbove(line, top)) top = line;
  }
  return top.reverse();
}
