import { contains, type Point } from '../protocol/geometry';
import type { Placement } from './options';
import type { Entry, Registry } from './registry';

type Layered = Placement & { readonly parent?: string };

function liesAbove(entry: Entry<Layered>, rival: Entry<Layered> | undefined): boolean {
  if (!rival) return true;
  return ((entry.options.z ?? 0) - (rival.options.z ?? 0) || entry.order - rival.order) > 0;
}

/** The topmost entry under a point, and then its ancestors. */
export function stackAt<Options extends Layered>(
  registry: Registry<Options>,
  point: Point,
): Entry<Options>[] {
  const near = registry.near(point);
  // Most points are over one rect with no parent, which needs none of what follows.
  if (near.length === 1 && near[0]?.options.parent === undefined) {
    return near.filter(({ options: { rect } }) => rect && contains(rect, point));
  }
  /** The topmost child at the point of each entry, and under `undefined` of the whole scene. */
  const topChild = new Map<Entry<Options> | undefined, Entry<Options>>();
  const seen = new Set<Entry<Options>>();
  for (const hit of near) {
    // An ancestor that clips the point away is linked to nothing, so all inside it is out of reach.
    for (let entry: Entry<Options> | undefined = hit; entry && !seen.has(entry); ) {
      seen.add(entry);
      const { rect, parent: parentId }: Options = entry.options;
      if (rect && !contains(rect, point)) break;
      const parent: Entry<Options> | undefined =
        parentId === undefined ? undefined : registry.entries.get(parentId);
      if (liesAbove(entry, topChild.get(parent))) topChild.set(parent, entry);
      entry = parent;
    }
  }
  const stack: Entry<Options>[] = [];
  for (let entry = topChild.get(undefined); entry; entry = topChild.get(entry)) stack.push(entry);
  return stack.reverse();
}
