import type { Place } from '../protocol/place';
import { numberIn } from '../sortable/place/placer';
import type { Node, Outline } from './outline';
import { closest } from './rows';

/** A place in a tree. */
export interface Spot {
  /** `between` two children of `parent`, `inside` it after all of them, or `onto` its own row. */
  readonly kind: 'between' | 'inside' | 'onto';
  readonly parent: Node | undefined;
  /** The index of the child that it is in front of, with nothing taken out yet. */
  readonly slot: number;
  /** How many of the items that pending drops hold there are in front of it. Default 0. */
  readonly passed?: number;
}

/** The places between two rows, one for each depth that is possible there. */
export interface Gap {
  /** The last row above it that stays. */
  readonly above: Node | undefined;
  readonly least: number;
  readonly most: number;
}

export const depthOf = ({ parent }: Spot): number => (parent ? parent.depth + 1 : 0);

export function beside(node: Node, isAfter: boolean): Spot {
  return { kind: 'between', parent: node.parent, slot: node.index + (isAfter ? 1 : 0) };
}

/** The places that one drag can have in a tree. It knows nothing of the page. */
export class Spots {
  constructor(
    readonly outline: Outline,
    /** The ids of what is dragged, if that is of this tree. */
    private readonly dragged: ReadonlySet<unknown>,
    /** The ids of all that is leaving its place, in this drag or in a pending one. */
    private readonly leaving: ReadonlySet<unknown>,
  ) {}

  /** The dragged node that a node is, or is in. */
  draggedAround(node: Node | undefined): Node | undefined {
    return this.dragged.size ? closest(node, ({ id }) => this.dragged.has(id)) : undefined;
  }

  inside(parent: Node | undefined, kind: Spot['kind'] = 'inside'): Spot {
    return { kind, parent, slot: this.outline.childrenOf(parent).length, passed: Infinity };
  }

  /** The gap above a row. */
  gapAt(row: number): Gap {
    const above = this.staying(row - 1, -1);
    const most = above ? above.depth + (above.isOpen ? 1 : 0) : 0;
    return { above, least: this.staying(row, 1)?.depth ?? 0, most };
  }

  /** A gap's places, the nearest to a depth first. */
  *inGap({ above, least, most }: Gap, wanted: number): Generator<Spot> {
    const byDepth: Node[] = [];
    for (let node = above; node && node.depth >= least; node = node.parent)
      byDepth[node.depth] = node;
    const depths = Array.from({ length: most - least + 1 }, (_, n) => least + n);
    for (const depth of depths.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))) {
      const sibling = byDepth[depth];
      yield sibling ? beside(sibling, true) : { kind: 'between', parent: above, slot: 0 };
    }
  }

  /** The row that items get at a place, or nothing if they are not seen there. */
  rowOf({ kind, parent, slot }: Spot): number | undefined {
    const { outline } = this;
    if (kind === 'onto' || (parent && !parent.isOpen)) return undefined;
    return outline.child(parent, slot)?.row ?? parent?.end ?? outline.nodes.length;
  }

  /** By indexes alone, so that a recording holds none of the app's data and needs no folder open. */
  toPlace({ kind, parent, slot }: Spot): Place {
    const path: number[] = [];
    for (let node = parent; node; node = node.parent) path.push(node.index);
    path.reverse();
    return kind === 'onto' ? { onto: path } : { path, ...(kind === 'between' && { index: slot }) };
  }

  fromPlace(place: Place): Spot | undefined {
    const path = place.onto ?? place.path ?? [];
    let parent: Node | undefined;
    for (const index of Array.isArray(path) ? path : [-1]) {
      parent = this.outline.child(parent, index);
      if (!parent) return undefined;
    }
    const end = this.inside(parent, place.onto ? 'onto' : 'inside');
    const slot = numberIn(place, 'index');
    if (slot === undefined) return end;
    return { kind: 'between', parent, slot: Math.max(0, Math.min(slot, end.slot)) };
  }

  /** A place of an earlier outline in this one, unless its folder is gone. */
  refind(spot: Spot, former: Outline): Spot | undefined {
    const { outline } = this;
    if (former === outline) return spot;
    const parent = spot.parent && outline.refind(spot.parent);
    if (spot.parent && !parent) return undefined;
    const end = this.inside(parent, spot.kind);
    const next = former.child(spot.parent, spot.slot);
    const now = next && spot.kind === 'between' ? outline.refind(next) : undefined;
    if (now && now.parent?.id === parent?.id) return { ...beside(now, false), passed: spot.passed };
    return next ? { ...end, slot: Math.min(spot.slot, end.slot) } : end;
  }

  /** The first row from one on, upwards (-1) or downwards (1), that is not leaving. */
  private staying(from: number, way: number): Node | undefined {
    const { outline, leaving } = this;
    let node = outline.nodes[from];
    while (node && leaving.size) {
      const gone = closest(node, ({ id }) => leaving.has(id));
      if (!gone) break;
      node = outline.nodes[way > 0 ? gone.end : gone.row - 1];
    }
    return node;
  }
}
