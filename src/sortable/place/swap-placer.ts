import type { Direction } from '../../dom/internal';
import { Cleanup } from '../../dom/page/cleanup';
import { lineage } from '../../dom/page/tree';
import type { Place } from '../../protocol/place';
import type { SortChange } from '../change';
import { describeChange } from '../describe-change';
import type { Picture } from '../geometry/geometry';
import type { ListView } from '../list-view';
import { Order } from '../order';
import { type List, Plan } from '../plan';
import { rowTowards } from './by-key';
import { placeAt } from './by-point';
import { numberIn, type Placer, type Request } from './placer';

/** Has the dragged item and the one that it is over change places. */
export class SwapPlacer implements Placer {
  private index: number | undefined;

  constructor(private readonly view: ListView) {}

  /** Both lists must have asked for swaps, since the one that the item leaves gets another. */
  static serves(view: List, { from }: Plan, effect: string): boolean {
    return effect === 'move' && view.options.reorder === 'swap' && from?.options.reorder === 'swap';
  }

  place(plan: Plan, request: Request): boolean {
    const { view } = this;
    plan.effect = request.effect;
    const index = this.wantedBy(plan, request);
    this.index = index;
    plan.position = view.pins.positionAt(index);
    const isAllowed = this.allows(plan, index);
    if (isAllowed && !this.isOwn(plan, index)) this.pair(plan, index);
    else plan.unpair();
    return isAllowed;
  }

  step(plan: Plan, direction: Direction): Place | undefined {
    const from = this.index ?? 0;
    const index = rowTowards(this.atRest(), from, direction, (at) => this.allows(plan, at));
    return index === undefined ? undefined : { index };
  }

  placeOf(plan: Plan): Place {
    return { index: this.view.pins.indexAt(plan.position ?? 0) };
  }

  announce(plan: Plan): ReturnType<Placer['announce']> {
    const position = this.view.pins.indexAt(plan.position ?? 0) + 1;
    return { position, count: this.view.items.length };
  }

  release(plan: Plan): SortChange<unknown> {
    return this.changeAt(plan, this.view.pins.indexAt(plan.position ?? 0));
  }

  isInPlace(plan: Plan): boolean {
    return plan.isReorder && !plan.counter;
  }

  forget(): void {
    this.index = undefined;
  }

  /** Rows are found where they lie, as those that are shown change under the pointer. */
  private atRest(): Picture {
    return this.view.picture(new Order(this.view.items.length));
  }

  private wantedBy(plan: Plan, { point, part, place }: Request): number {
    const { view } = this;
    const picture = point && this.atRest();
    const under = picture && placeAt(picture, picture.ruler.fromLocal(point))?.row;
    const [focused] = lineage(part ?? null).flatMap((outer) => view.rows.of(outer) ?? []);
    const partner = plan.onto && view.indexOf(plan.onto.item, plan.onto.index);
    const own = plan.from === view ? plan.members[0]?.index : undefined;
    return numberIn(place, 'index') ?? (under ?? focused)?.index ?? partner ?? own ?? 0;
  }

  private isOwn(plan: Plan, index: number): boolean {
    return plan.from === this.view && plan.members[0]?.index === index;
  }

  private allows(plan: Plan, index: number): boolean {
    const { view } = this;
    if (this.isOwn(plan, index)) return true;
    // An empty list has nothing to give back, and just takes the item.
    const isFree = index in view.items ? view.isFree(index) : !view.items.length;
    return isFree && view.allows(plan, () => this.changeAt(plan, index));
  }

  private changeAt(plan: Plan, index: number): SortChange<unknown> {
    const { id, items } = this.view;
    const hasPartner = index in items && !this.isOwn(plan, index);
    return { ...describeChange(plan, id), index, ...(hasPartner && { swap: items[index] }) };
  }

  /** Shows the other item's way as a plan of its own. */
  private pair(plan: Plan, index: number): void {
    const { view } = this;
    const { from, members } = plan;
    if (plan.counter?.members[0]?.index === index) return;
    plan.unpair();
    if (!from || !(index in view.items)) return;
    const item = view.items[index];
    const element = view.rows.at(index)?.element;
    const { width = 0, height = 0 } = (element && view.geometry.measure().boxOf(element)) ?? {};
    const counter = new Plan(plan.sourceId, view, new Cleanup());
    counter.add(item, index, { width, height }, from === view ? undefined : element);
    counter.position = from.pins.positionAt(members[0]?.index ?? 0);
    plan.onto = { item, index };
    plan.counter = counter;
  }
}
