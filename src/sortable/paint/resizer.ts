import type { Point } from '../../protocol/geometry';
import { isNear } from '../geometry/boxes';

/** The styles that make an element larger by some pixels, while it takes up the same room. */
function grownBy(element: Element, { x, y }: Point): Keyframe | undefined {
  const style = getComputedStyle(element);
  // Margins do nothing for the parts of a table, nor sizes for a run of text.
  if (/^(table-|inline$)/.test(style.display)) return undefined;
  const plus = (length: string, more: number): string => `${Number.parseFloat(length) + more}px`;
  return {
    width: plus(style.width, x),
    height: plus(style.height, y),
    marginRight: plus(style.marginRight, -x),
    marginBottom: plus(style.marginBottom, -y),
    flex: 'none',
    minWidth: 0,
    minHeight: 0,
    maxWidth: 'none',
    maxHeight: 'none',
  };
}

/** Gives children the sizes that they would have in another order, as on another line of a grid. */
export class Resizer {
  private readonly resized = new Map<Element, { by: Point; animation: Animation | undefined }>();

  /** Resizes just these. Says whether anything changed. */
  resize(changes: ReadonlyMap<Element, Point> = new Map()): boolean {
    const { resized } = this;
    const isKept = ([element, by]: [Element, Point]): boolean => {
      const now = resized.get(element);
      return !!now && isNear(now.by, by);
    };
    if (changes.size === resized.size && [...changes].every(isKept)) return false;
    for (const { animation } of resized.values()) animation?.cancel();
    resized.clear();
    // All are read before any is changed.
    const frames = [...changes].map(([element, by]) => ({ element, by, to: grownBy(element, by) }));
    for (const { element, by, to } of frames) {
      resized.set(element, {
        by,
        animation: to && element.animate([to, to], { fill: 'forwards' }),
      });
    }
    return true;
  }
}
