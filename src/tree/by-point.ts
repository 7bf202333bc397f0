import { isRightToLeft } from '../dom/page/tree';
import type { Point } from '../protocol/geometry';
import { cheapest } from '../sortable/geometry/boxes';
import { placeAt } from '../sortable/place/by-point';
import type { Member, Nesting } from '../sortable/plan';
import type { Node } from './outline';
import type { Rules } from './rules';
import type { Spot } from './spots';

/** What a pointer is at. */
export interface Aim {
  /** Absent if nothing there is allowed. */
  readonly spot?: Spot;
  /** The edge that it is nearest to, where a gap has two because dragged rows lie in it. */
  readonly edge?: Nesting['edge'];
  /** The row whose middle it is on, allowed or not. */
  readonly restsOn?: Node;
}

interface Pointer {
  readonly local: Point;
  readonly indent: number;
  /** It has not gone sideways since the lift, and so asks for no other depth than the items have. */
  readonly isSteady: boolean;
}

/** A row's zones. One that is refused leaves its room to the nearest that is not. */
function onOtherRow(rules: Rules, node: Node, share: number, depth: number): Aim {
  const { spots } = rules;
  const { row } = node;
  const zones: { from: number; to: number; aim: Aim }[] = [
    { from: 0.25, to: 0.75, aim: { spot: rules.onRow(node) } },
    {
      from: 0,
      to: 0.25,
      aim: {
        spot: rules.inGap(spots.gapAt(row), depth, Infinity),
        edge: { index: row, side: 'top' },
      },
    },
    {
      from: 0.75,
      to: 1,
      aim: { spot: rules.inGap(spots.gapAt(row + 1), depth), edge: { index: row, side: 'bottom' } },
    },
  ];
  const allowed = zones.filter(({ aim }) => aim.spot);
  const nearest = cheapest(allowed, ({ from, to }) => Math.max(0, from - share, share - to));
  return { ...nearest?.aim, restsOn: Math.abs(share - 0.5) <= 0.25 ? node : undefined };
}

/** A row that a pending drop holds is not where the data has it, and has only a before and an after. */
function besidePending(rules: Rules, member: Member, isLower: boolean): Aim {
  const { spots, siblings, sorts } = rules;
  const { root } = member;
  const held = siblings.arrivals.find((arrival) => arrival.member === root)?.spot;
  if (!held) return {};
  const isAfter = isLower || member !== root;
  const rank = siblings.arrivalsAt(held).findIndex((arrival) => arrival.member === root);
  const between = { ...held, kind: 'between', passed: rank + (isAfter ? 1 : 0) } as const;
  const spot = sorts ? between : spots.inside(held.parent);
  const last = member.plan.placed.findLast((one) => one.root === root) ?? root;
  const edge = isAfter
    ? ({ member: last, side: 'bottom' } as const)
    : ({ member: root, side: 'top' } as const);
  return rules.allows(spot) ? { spot, edge } : {};
}

export function aimAt(rules: Rules, { local, indent, isSteady }: Pointer): Aim {
  const { view, plan, spots, sorts } = rules;
  const picture = view.picture();
  const { ruler, places, order } = picture;
  const point = ruler.fromLocal(local);
  const ifAllowed = (spot: Spot): Spot | undefined => (rules.allows(spot) ? spot : undefined);
  const under = placeAt(picture, point);
  const last = places.at(-1);
  // A pointer that is only within the tree's reach comes as its last pixel.
  const isBelow =
    last?.position === order.length - 1 && point.y >= last.box.y + last.box.height - 1;
  if (!under || isBelow) {
    const spot = ifAllowed(spots.inside(undefined, sorts ? 'between' : 'inside'));
    return { spot, edge: last?.row && { index: last.row.index, side: 'bottom' } };
  }

  const { content } = ruler;
  const depth = Math.floor(
    (isRightToLeft(view.element) ? content.x + content.width - point.x : point.x - content.x) /
      indent,
  );
  const node = spots.outline.nodes[under.row?.index ?? -1];
  const isOwnGap = under.guest?.plan === plan;
  const share = (point.y - under.box.y) / under.box.height;
  if (under.guest?.plan.phase === 'pending') return besidePending(rules, under.guest, share > 0.5);
  if (!node && !isOwnGap) return {};
  if (node && !isOwnGap && !(rules.moved.length && spots.draggedAround(node))) {
    if (sorts) return onOtherRow(rules, node, share, depth);
    const around = node.children ? undefined : ifAllowed(spots.inside(node.parent));
    return { spot: rules.onRow(node) ?? around, restsOn: node };
  }
  if (!isOwnGap && spots.draggedAround(node) !== node) return {};
  const gap = spots.gapAt(isOwnGap ? order.entryAt(under.position).index : (node?.row ?? 0));
  const [first] = rules.moved;
  const isAtHome = first && gap.above === spots.gapAt(first.row).above;
  const spot = rules.inGap(gap, isAtHome && isSteady ? first.depth : depth);
  return { spot, edge: node && { index: node.row, side: 'top' } };
}
