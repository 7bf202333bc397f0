import type { Rect } from '../../protocol/geometry';
import { boundsOf, viewportOf } from './coordinates';
import { AXES, containersOf, overflowOwner } from './scrollers';
import { lineage } from './tree';

/**
 * The part of an element that nothing clips away, in the scene, if there is one. With `mayScroll`,
 * what the user can scroll into view counts too.
 */
export function unclippedPart(element: Element, mayScroll = false): Rect | undefined {
  const part = { ...boundsOf(element) };
  const containers = containersOf(lineage(element));
  for (const [index, outer] of containers.slice(1).entries()) {
    const isRoot = outer === outer.ownerDocument.documentElement;
    const style = getComputedStyle(outer);
    const canClip = overflowOwner(outer) && !/^(inline|contents)$/.test(style.display);
    const isFixed = isRoot && getComputedStyle(containers[index] as Element).position === 'fixed';
    for (const { at, size, overflow, client } of canClip ? AXES : []) {
      if (!isRoot && style[overflow] === 'visible') continue;
      const box = isRoot ? viewportOf(outer.ownerDocument) : boundsOf(outer);
      const scrolls = mayScroll && (isRoot ? !isFixed : /auto|scroll/.test(style[overflow]));
      const start = scrolls ? box[at] : Math.max(box[at], part[at]);
      const end = Math.min(box[at] + box[size], scrolls ? Infinity : part[at] + part[size]);
      // An element that has no size of its own, such as an empty list, is not clipped for that.
      if (end - start < Math.min(1, part[size]) || !(isRoot || outer[client])) return undefined;
      part[at] = start;
      part[size] = end - start;
    }
  }
  return part;
}
