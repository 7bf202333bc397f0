import { type Direction, type Host, labelOf, optionalMessage } from '../dom/internal';
import { isRightToLeft, lineage } from '../dom/page/tree';
import { attempt, reportTo } from '../driver/attempt';
import type { Place } from '../protocol/place';
import type { SortChange } from '../sortable/change';
import { anchorsOf, describeChange } from '../sortable/describe-change';
import type { ListView } from '../sortable/list-view';
import type { Placer, Request } from '../sortable/place/placer';
import type { Member, Plan } from '../sortable/plan';
import { sourceOfRow } from '../sortable/source-of-row';
import { stepAlong, stepIn, stepOut } from './by-key';
import { type Aim, aimAt } from './by-point';
import { Dwell } from './dwell';
import { treeEnglish } from './messages';
import { DEFAULT_INDENT, type TreeOptions } from './options';
import { type Node, Outline } from './outline';
import { Rules } from './rules';
import { beside, depthOf, type Spot } from './spots';

/** What is known of one drag in the tree. */
interface Visit {
  spot: Spot;
  outline: Outline;
  /** Where the pointer was first seen. */
  firstX?: number;
  /** A virtual tree unmounts the row of a folder whose children are still shown. */
  readonly labels: Map<unknown, string>;
}

/** A place's position among the rows that are shown. `row` is the data's row that it is in front of. */
function positionOf({ view, plan, siblings }: Rules, spot: Spot, row: number): number {
  const order = view.orderFor(plan);
  const next = siblings.arrivalsAt(spot)[spot.passed ?? 0]?.member;
  const rank = order.inserted.findIndex(({ guest }) => guest === next);
  return rank < 0 ? order.positionOf(row) : order.positionOfGuest(rank);
}

/** Places drops in a tree: between rows at some depth, inside a folder, or on a leaf. */
export class TreePlacer implements Placer {
  private readonly visits = new WeakMap<Plan, Visit>();
  private readonly dwell: Dwell;

  constructor(
    private readonly host: Host,
    private readonly view: ListView,
    private readonly options: () => TreeOptions<unknown>,
  ) {
    this.dwell = new Dwell(host.settings.clock ?? globalThis, (folder) => this.toggle(folder));
  }

  place(plan: Plan, request: Request): boolean {
    plan.effect = request.effect;
    const [rules, visit] = this.visit(plan);
    const { spot, edge, restsOn } = this.aimOf(rules, visit, request);
    const canOpen = restsOn && !rules.spots.draggedAround(restsOn);
    this.dwell.restOn(canOpen ? restsOn : undefined, this.options().dwellTime);
    visit.spot = spot ?? visit.spot;
    this.show(rules, visit.spot, edge);
    return !!spot && rules.allows(spot);
  }

  step(plan: Plan, direction: Direction): Place | undefined {
    const [rules, { spot }] = this.visit(plan);
    const opens = !!this.options().onToggle;
    let next: Spot | undefined = spot;
    if (direction === 'up' || direction === 'down') {
      next = stepAlong(rules, spot, direction === 'down' ? 1 : -1, opens);
    } else {
      const isInwards = (direction === 'right') !== isRightToLeft(this.view.element);
      const folder = spot.kind === 'inside' ? spot.parent : undefined;
      if (opens && folder && folder.isOpen !== isInwards) this.toggle(folder);
      else next = (isInwards ? stepIn : stepOut)(rules, spot);
    }
    return next && rules.spots.toPlace(next);
  }

  placeOf(plan: Plan): Place {
    const [{ spots }, { spot }] = this.visit(plan);
    return spots.toPlace(spot);
  }

  announce(plan: Plan): ReturnType<Placer['announce']> {
    const { host, view } = this;
    const [rules, { spot, labels }] = this.visit(plan);
    if (spot.parent && !labels.has(spot.parent.id))
      labels.set(spot.parent.id, this.labelOf(spot.parent));
    const parent = spot.parent && labels.get(spot.parent.id);
    if (spot.kind === 'onto') return { target: parent };
    const tree = labelOf(host.targets.get(view.id));
    const level = depthOf(spot) + 1;
    const branch = optionalMessage(host.announcer.given, treeEnglish, 'branch', 'over');
    const target =
      branch?.({ source: '', target: tree, effect: plan.effect, parent, level }) ?? parent ?? tree;
    if (!rules.sorts) return { target, parent, level };
    const indexAt = (at: Spot): number => rules.siblings.describe(at).index;
    const count = indexAt(rules.spots.inside(spot.parent)) + plan.chosen.length;
    return { target, parent, level, position: indexAt(spot) + 1, count };
  }

  release(plan: Plan): SortChange<unknown> {
    const { view } = this;
    const [rules, { spot }] = this.visit(plan);
    const row = rules.spots.rowOf(spot);
    const order = view.orderFor(plan);
    // Into a closed folder they go out of sight, so no room is held for them.
    plan.hasArrived = row === undefined;
    plan.position = positionOf(rules, spot, row ?? 0);
    Object.assign(plan, anchorsOf({ view, order, position: plan.position }));
    return spot.kind === 'onto' ? describeChange(plan, view.id) : rules.changeAt(spot);
  }

  isInPlace(plan: Plan): boolean {
    const [rules, { spot }] = this.visit(plan);
    return this.view.holdsOnly(plan) && rules.isInPlace(spot);
  }

  forget(): void {
    // Nothing is kept that new rows make wrong: the place is found in them by its ids.
  }

  leave(): void {
    this.dwell.restOn(undefined);
  }

  private visit(plan: Plan): [Rules, Visit] {
    const rules = new Rules(this.view, plan, (other) => this.visits.get(other));
    const { outline } = rules.spots;
    const visit = this.visits.get(plan) ?? { spot: rules.start, outline, labels: new Map() };
    visit.spot = rules.spots.refind(visit.spot, visit.outline) ?? rules.start;
    visit.outline = outline;
    this.visits.set(plan, visit);
    return [rules, visit];
  }

  private aimOf(rules: Rules, visit: Visit, { point, part, place }: Request): Aim {
    const { view } = this;
    const { spots } = rules;
    if (place) return { spot: spots.fromPlace(place) };
    // Between a change of the data and its render, no row can be trusted.
    if (point && !view.rows.surplus) {
      const { indent = DEFAULT_INDENT } = this.options();
      visit.firstX ??= point.x;
      const isSteady = Math.abs(point.x - visit.firstX) < indent;
      return aimAt(rules, { local: point, indent, isSteady });
    }
    const [row] = lineage(part ?? null).flatMap((outer) => view.rows.of(outer) ?? []);
    const node = spots.outline.nodes[row?.index ?? -1];
    if (!node) return { spot: visit.spot };
    if (spots.draggedAround(node) === node) return { spot: rules.start };
    // As in a list, the drag takes the place of a leaf that it is brought to.
    const isDownwards = (rules.moved[0]?.row ?? Infinity) < node.row;
    const instead = rules.sorts ? beside(node, isDownwards) : spots.inside(node.parent);
    return { spot: rules.onRow(node) ?? instead };
  }

  private show(rules: Rules, spot: Spot, edge: Aim['edge']): void {
    const { view, spots, plan, moved } = rules;
    const { kind, parent } = spot;
    const row = kind === 'between' ? spots.rowOf(spot) : undefined;
    plan.onto = parent && row === undefined ? { item: parent.item, index: parent.row } : undefined;
    // On a row, any gap stays where it is, or the row would slide from under the pointer.
    if (row !== undefined || plan.to !== view) {
      plan.position = positionOf(rules, spot, row ?? moved[0]?.row ?? view.items.length);
    }
    const { indent = DEFAULT_INDENT } = this.options();
    const step = isRightToLeft(view.element) ? -indent : indent;
    const depth = depthOf(spot);
    const shiftOf = (member: Member): number => {
      const isShown = plan.phase !== 'hover' || row !== undefined;
      const from = Outline.of(plan.from?.items ?? []).find(member.root.item)?.depth ?? 0;
      return isShown ? (depth - from) * step : 0;
    };
    const index = row ? spots.gapAt(row).above?.row : undefined;
    const above = index === undefined ? index : ({ index, side: 'bottom' } as const);
    const first = view.items.length ? ({ index: 0, side: 'top' } as const) : undefined;
    const nesting = { depth, inset: depth * indent, shiftOf, edge: edge ?? above ?? first };
    plan.nesting = kind === 'onto' ? undefined : nesting;
  }

  private labelOf({ item, id, row }: Node): string {
    const element = this.view.rows.at(row)?.element;
    return (
      this.options().itemLabel?.(item) ?? (element ? labelOf(sourceOfRow(element)) : String(id))
    );
  }

  private toggle({ item, isOpen }: Node): void {
    const report = (error: unknown): void => reportTo(this.host.settings.onError, error);
    attempt(() => this.options().onToggle?.(item, !isOpen), report);
  }
}
