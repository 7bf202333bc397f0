import type { Member } from '../sortable/plan';
import type { TreeChange } from './change';
import type { Node, Outline } from './outline';
import { depthOf, type Spot } from './spots';

/** An item that a pending drop holds at a place. */
export interface Arrival {
  readonly member: Member;
  readonly spot: Spot;
}

type Position = Pick<
  TreeChange<unknown>,
  'parent' | 'depth' | 'index' | 'before' | 'after' | 'append'
>;

/** Counts among a folder's children as the user sees them: with pending drops in their places. */
export class Siblings {
  constructor(
    private readonly outline: Outline,
    /** All that is leaving its place, in this drag or in a pending one. */
    private readonly leaving: ReadonlySet<Node>,
    /** In the order that is shown. */
    readonly arrivals: readonly Arrival[],
  ) {}

  /** How many children that stay are in front of a place. */
  stayingBefore({ parent, slot }: Spot): number {
    return (
      slot - [...this.leaving].filter((node) => node.parent === parent && node.index < slot).length
    );
  }

  /** The pending items that are between the same two children as a place is. */
  arrivalsAt(spot: Spot): Arrival[] {
    const staying = this.stayingBefore(spot);
    return this.arrivalsIn(spot).filter((other) => this.stayingBefore(other.spot) === staying);
  }

  /** A place in the app's terms. A child is no anchor if a pending item lies between. */
  describe(spot: Spot): Position {
    const { kind, parent, slot, passed = 0 } = spot;
    const staying = this.stayingBefore(spot);
    const earlier = this.arrivalsIn(spot).filter(
      (other) => this.stayingBefore(other.spot) < staying,
    );
    const beside = this.arrivalsAt(spot).length;
    const before = passed >= beside && this.nearest(parent, slot, 1);
    const after = !(passed && beside) && this.nearest(parent, slot - 1, -1);
    return {
      parent: parent?.item,
      depth: depthOf(spot),
      index: staying + earlier.length + Math.min(passed, beside),
      ...(before && { before: before.item }),
      ...(after && { after: after.item }),
      ...(kind === 'inside' && { append: true }),
    };
  }

  private arrivalsIn({ parent }: Spot): Arrival[] {
    return this.arrivals.filter(({ spot }) => spot.parent === parent);
  }

  /** The first child from an index on, forwards (1) or back (-1), that stays. */
  private nearest(parent: Node | undefined, from: number, way: number): Node | undefined {
    let node = this.outline.child(parent, from);
    while (node && this.leaving.has(node)) node = this.outline.child(parent, node.index + way);
    return node;
  }
}
