import type { Rules } from './rules';
import { beside, depthOf, type Spot } from './spots';

/**
 * The next place downwards (1) or upwards (-1), or the same one at an end. It goes by half rows: a
 * gap, then the row below it if that takes a drop, then the next gap. `opens` says that closed
 * folders are worth a stop even if they take none.
 */
export function stepAlong(rules: Rules, from: Spot, way: number, opens: boolean): Spot {
  const { spots, sorts } = rules;
  const { nodes } = spots.outline;
  const row = from.kind === 'between' ? spots.rowOf(from) : undefined;
  const here = row === undefined ? undefined : spots.gapAt(row);
  const depth = here ? depthOf(from) : (from.parent?.depth ?? 0);
  const start = row === undefined ? 2 * (from.parent?.row ?? -1) + 1 : 2 * row;
  for (let at = start + way; at >= 0 && at <= 2 * nodes.length; at += way) {
    const node = at % 2 ? nodes[at >> 1] : undefined;
    let spot: Spot | undefined;
    if (!node) {
      const gap = spots.gapAt(at >> 1);
      if (!here || gap.above !== here.above) spot = rules.inGap(gap, depth);
    } else if (!(sorts && node.isOpen)) {
      const canOpen = opens && node.children && !node.isOpen && !spots.draggedAround(node);
      spot = canOpen ? spots.inside(node) : rules.onRow(node);
    }
    if (spot) return spot;
  }
  const roots = spots.inside(undefined);
  return !sorts && way < 0 && rules.allows(roots) ? roots : from;
}

/** The place one level deeper: the end of the sibling above, or the first place in an open folder. */
export function stepIn(rules: Rules, from: Spot): Spot | undefined {
  const { spots, moved, sorts } = rules;
  let spot: Spot = { ...from, kind: 'between', slot: 0 };
  if (from.kind === 'between') {
    let sibling = spots.outline.child(from.parent, from.slot - 1);
    while (sibling && moved.includes(sibling))
      sibling = spots.outline.child(from.parent, sibling.index - 1);
    if (!sibling) return undefined;
    spot = spots.inside(sibling, sibling.isOpen ? 'between' : 'inside');
  }
  return sorts && rules.allows(spot) ? spot : undefined;
}

/** The nearest allowed place further out, just after the folder that it leaves. */
export function stepOut(rules: Rules, from: Spot): Spot | undefined {
  for (let folder = from.parent; folder; folder = folder.parent) {
    const spot = rules.sorts ? beside(folder, true) : rules.spots.inside(folder.parent);
    if (rules.allows(spot)) return spot;
  }
  return undefined;
}
