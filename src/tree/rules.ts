import { describeChange } from '../sortable/describe-change';
import type { ListView } from '../sortable/list-view';
import type { Plan } from '../sortable/plan';
import type { TreeChange } from './change';
import { type Node, Outline } from './outline';
import { Siblings } from './siblings';
import { beside, type Gap, type Spot, Spots } from './spots';

/** Which of a tree's places one drag may take, as the tree and its options are now. */
export class Rules {
  readonly spots: Spots;
  readonly siblings: Siblings;
  /** The nodes that the drag takes out of this tree. */
  readonly moved: readonly Node[];
  readonly sorts: boolean;

  constructor(
    readonly view: ListView,
    readonly plan: Plan,
    /** Where an earlier drop was made, and in which outline. */
    madeAt: (other: Plan) => { spot: Spot; outline: Outline } | undefined,
  ) {
    const outline = Outline.of(view.items);
    const idsOf = (one: Plan): unknown[] =>
      one.from === view ? one.items.map((item) => outline.idOf(item)) : [];
    const isMoving = (one: Plan): boolean =>
      one.effect === 'move' && (one === plan || one.phase === 'pending');
    const leaving = new Set([...view.plans].filter(isMoving).flatMap(idsOf));
    this.spots = new Spots(outline, new Set(idsOf(plan)), leaving);
    const arrivals = view.orderFor(plan).inserted.flatMap(({ guest: member }) => {
      const made = member.plan.phase === 'pending' && !member.isCarried && madeAt(member.plan);
      const spot = made && this.spots.refind(made.spot, made.outline);
      return spot ? { member, spot } : [];
    });
    const nodes = [...leaving].flatMap((id) => outline.withId(id) ?? []);
    this.siblings = new Siblings(outline, new Set(nodes), arrivals);
    this.moved =
      plan.from === view && isMoving(plan)
        ? plan.items.flatMap((item) => outline.find(item) ?? [])
        : [];
    this.sorts = view.options.reorder !== false;
  }

  /** Where the items are now, or else the end of the roots. */
  get start(): Spot {
    const first = this.plan.from === this.view && this.spots.outline.find(this.plan.items[0]);
    if (!this.sorts) return this.spots.inside(first ? first.parent : undefined);
    return first ? beside(first, false) : this.spots.inside(undefined, 'between');
  }

  changeAt(spot: Spot): TreeChange<unknown> {
    return { ...describeChange(this.plan, this.view.id), ...this.siblings.describe(spot) };
  }

  isInPlace(spot: Spot): boolean {
    const { moved, sorts, siblings } = this;
    const staying = siblings.stayingBefore(spot);
    const stays = (node: Node): boolean =>
      node.parent === spot.parent &&
      (!sorts || siblings.stayingBefore(beside(node, false)) === staying);
    return spot.kind !== 'onto' && moved.length > 0 && moved.every(stays);
  }

  allows(spot: Spot): boolean {
    const { view, plan, spots, sorts } = this;
    const { kind, parent } = spot;
    if (spots.draggedAround(parent)) return false;
    if (kind === 'onto') return !!parent && view.takesDropOn(parent.row, plan);
    if ((parent && !parent.children) || (!sorts && kind === 'between')) return false;
    // Keys begin where the items are, and may put them down there again.
    if (!sorts && this.isInPlace(spot)) return plan.isStepped;
    return view.allows(plan, () => this.changeAt(spot));
  }

  /** The allowed place in a gap that is nearest to a depth. */
  inGap(gap: Gap, depth: number, passed = 0): Spot | undefined {
    for (const found of this.sorts ? this.spots.inGap(gap, depth) : []) {
      const spot = { ...found, passed };
      if (this.allows(spot)) return spot;
    }
    return undefined;
  }

  /** What a drop on the middle of a row does, if that is allowed. */
  onRow(node: Node): Spot | undefined {
    const spot = this.spots.inside(node, node.children ? 'inside' : 'onto');
    return this.allows(spot) ? spot : undefined;
  }
}
