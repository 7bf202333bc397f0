import { Cleanup } from '../dom/page/cleanup';
import { distance, type Point, type Rect } from '../protocol/geometry';
import { defaultId, locate, placeBetween, type SortChange } from './change';
import { Geometry, type Picture } from './geometry/geometry';
import { clippersOf, reveal, seenThrough } from './geometry/scrollers';
import { SizeWatch } from './geometry/size-watch';
import type { SortableOptions } from './options';
import { Order } from './order';
import { Painter } from './paint/painter';
import { Resizer } from './paint/resizer';
import { Room } from './paint/room';
import { timingOf } from './paint/slider';
import { Pins } from './pins';
import { type List, type Member, Plan } from './plan';
import type { Rows } from './rows';

/** The least time for which a list is still drawn after its last plan, while the app renders. */
const AFTERMATH = 440;

/** How the flat items of a tree are nested. */
export interface Hierarchy {
  siblingIndex(items: readonly unknown[], index: number): number;
  /** The index after all that is inside an item. */
  endOf(items: readonly unknown[], index: number): number;
}

/** Shows one list's data with the plans that touch it. At rest it holds and measures nothing. */
export class ListView implements List {
  items: readonly unknown[] = [];
  readonly plans = new Set<Plan>();
  readonly geometry: Geometry = new Geometry(this);
  private clippers: Element[] = [];
  private length = 0;
  /** The pinned items, as members of a plan that puts each where it is. Found when first needed. */
  private pinned: { readonly pins: Pins; readonly members: readonly Member[] } | undefined;
  private readonly painter: Painter = new Painter(this);
  private readonly room: Room;
  private readonly resizer = new Resizer();
  /** There only while the list is drawn. */
  private sizes: SizeWatch | undefined;
  private readonly whileDrawn = new Cleanup();
  private readonly stopTimer = new Cleanup();
  private readonly following = new Cleanup();

  constructor(
    readonly id: string,
    readonly element: Element,
    readonly rows: Rows,
    public options: SortableOptions<unknown>,
    /** Other rows may have come under a pointer that is in the same place in the list. */
    private readonly onShift: () => void,
    private readonly hierarchy?: Hierarchy,
  ) {
    this.room = new Room(element);
  }

  get idOf(): (item: unknown) => unknown {
    return this.options.itemId ?? defaultId;
  }

  indexOf(item: unknown, hint?: number): number {
    return locate(this.items, item, this.idOf, hint);
  }

  get pins(): Pins {
    return this.readPinned().pins;
  }

  reportedIndex(index: number): number {
    return this.hierarchy?.siblingIndex(this.items, index) ?? index;
  }

  /** The index after an item, and after all that is inside it. */
  endOf(index: number): number {
    return this.hierarchy?.endOf(this.items, index) ?? index + 1;
  }

  /** Whether an item may leave its place: to be lifted, or in a swap. */
  isFree(index: number): boolean {
    const { canDrag, isPinned } = this.options;
    const item = this.items[index];
    const holds = (plan: Plan): boolean =>
      plan.from === this &&
      plan.phase === 'pending' &&
      plan.members.some((one) => one.index === index);
    return ![...this.plans].some(holds) && !isPinned?.(item) && canDrag?.(item) !== false;
  }

  /** Asks `canDrop`, if the app can be asked: items that are offered lazily wait for the drop. */
  allows(plan: Plan, describe: () => SortChange<unknown>): boolean {
    const { canDrop } = this.options;
    if (!canDrop || !(plan.knowsItems || plan.isOtherFormat)) return true;
    const change = describe();
    return (
      canDrop(plan.isOtherFormat ? { ...change, items: [], fromIndexes: [] } : change) !== false
    );
  }

  takesDropOn(index: number, plan: Plan): boolean {
    const { onDropOn, canDropOn } = this.options;
    const isLeaving = (one: Plan): boolean =>
      one.from === this &&
      (one === plan || (one.phase === 'pending' && one.effect === 'move')) &&
      one.members.some((member) => member.index === index);
    if (!onDropOn || !(index in this.items) || [...this.plans].some(isLeaving)) return false;
    const dragged = plan.knowsItems && !plan.isOtherFormat ? plan.items : [];
    return canDropOn?.(this.items[index], dragged) !== false;
  }

  /** Whether no other drop is held here, so that what is shown has the data's indexes. */
  holdsOnly(plan: Plan): boolean {
    return [...this.plans].every((one) => one === plan || one.to !== this || one.hasArrived);
  }

  readonly slideOf = (element: Element): Point => this.painter.slideOf(element);

  releaseRoom(): boolean {
    return [this.room.release(), this.resizer.resize()].includes(true);
  }

  join(plan: Plan): void {
    this.plans.add(plan);
    this.stopTimer.run();
    if (this.sizes) return;
    const { element, whileDrawn } = this;
    this.sizes = new SizeWatch(() => this.redraw(true));
    this.clippers = clippersOf(element);
    // The browser would scroll to follow a row that the framework moves.
    whileDrawn.style(element, 'overflow-anchor', 'none');
    const onScroll = (event: Event): void => this.redraw(event.target === element);
    for (const clipper of this.clippers) {
      const target =
        clipper.parentNode === element.ownerDocument ? clipper.ownerDocument.defaultView : clipper;
      if (target) whileDrawn.on(target, ['scroll', 'resize'], onScroll, false);
    }
  }

  part(plan: Plan): void {
    if (!this.plans.delete(plan) || this.plans.size) return;
    const { duration } = timingOf(this.options.animation);
    this.stopTimer.after(Math.max(AFTERMATH, duration * 2), () => this.stop());
  }

  /** Leaves the list as the app has rendered it. */
  stop(): void {
    this.sizes?.stop();
    this.sizes = undefined;
    this.stopTimer.run();
    this.whileDrawn.run();
    this.following.run();
    this.painter.clear();
    this.releaseRoom();
    this.geometry.forget();
  }

  /** Takes in the data that the rows now show, and finds the plans' items in it again. */
  read(items: readonly unknown[]): void {
    let growth = items.length - this.length;
    this.items = items;
    this.length = items.length;
    this.pinned = undefined;
    this.geometry.remeasure();
    for (const plan of this.plans) {
      const { members, before, after, onto } = plan;
      if (plan.from === this)
        for (const one of members) one.index = this.indexOf(one.item, one.index);
      if (plan.to !== this || plan.phase === 'hover') continue;
      for (const one of [before, after, onto])
        if (one) one.index = this.indexOf(one.item, one.index);
      if (plan.hasArrived || plan.isReorder) continue;
      // A copy may have a new id, and then only the length tells of it.
      const isMoved = plan.effect === 'move' && !!plan.from && !plan.isOtherFormat;
      const isThere = isMoved && this.indexOf(members[0]?.item) >= 0;
      // A swap leaves the length as it is.
      const isSwapped = isThere && this.options.reorder === 'swap';
      plan.hasArrived = isSwapped || (growth > 0 && (isThere || !isMoved || plan.phase === 'done'));
      if (plan.hasArrived) growth -= plan.placed.length;
    }
    this.render();
  }

  /** Whether the data is no longer as long as when it was read. */
  hasOtherLength(items: readonly unknown[]): boolean {
    return items.length !== this.length;
  }

  /** The order that is shown or, with a plan, the one that its `position` counts in. */
  orderFor(placing?: Plan): Order<Member> {
    const order = new Order<Member>(this.length);
    for (const one of this.readPinned().members) order.remove(one.index, one);
    for (const plan of this.plans) {
      if (plan === placing?.counter || (plan !== placing && !plan.slides)) continue;
      if (plan.from === this && plan.effect === 'move') {
        for (const one of plan.members) if (one.index >= 0) order.remove(one.index, one);
      }
      if (plan === placing || plan.to !== this || plan.hasArrived) continue;
      const [before, after] = [plan.before, plan.after].map((anchor) =>
        anchor && anchor.index >= 0 && !order.isRemoved(anchor.index)
          ? order.positionOf(anchor.index)
          : undefined,
      );
      order.insert(placeBetween(after, before, plan.position ?? 0), plan.placed);
    }
    return placing ? order : this.withPinned(order);
  }

  /** Puts the pinned items into an order that does not count them. */
  withPinned(order: Order<Member>): Order<Member> {
    for (const one of this.readPinned().members) order.insert(one.index, [one]);
    return order;
  }

  /** Whether an index has a row that takes no room, such as one that a filter hides. */
  isHidden(index: number): boolean {
    const row = this.rows.at(index);
    return !!row && getComputedStyle(row.element).display === 'none';
  }

  /** The list as it is shown, or as it would be in another order. */
  picture(order = this.orderFor()): Picture {
    return this.geometry.picture(order, seenThrough(this.clippers));
  }

  render(): void {
    if (!this.sizes) return;
    const plans = [...this.plans];
    this.measureMembers(plans);
    let picture = this.picture();
    const hasNewRoom = this.room.make(picture, this.rows.all.at(-1)?.element);
    if (this.resizer.resize(picture.resized) || hasNewRoom) {
      this.geometry.excuseRoom();
      picture = this.picture();
    }
    this.sizes.watch(picture.children);
    this.painter.paint(picture, plans, this.clippers);
    this.following.run();
    const isHeld = ({ to, phase, isDrawn }: Plan): boolean =>
      to === this && phase === 'pending' && isDrawn;
    if (plans.some(isHeld)) this.follow(picture.ruler.bounds);
  }

  /** Scrolls a plan's place into view. */
  revealPlace(plan: Plan): void {
    const row = plan.onto?.index ?? (plan.slides ? undefined : plan.nesting?.edge?.index);
    if (row !== undefined) this.reveal(this.orderFor().positionOf(row));
    else if (plan.slides || this.options.reorder !== false) {
      this.reveal(this.pins.indexAt(plan.position ?? 0));
    }
  }

  /** Scrolls a shown position into view. */
  reveal(position: number): void {
    const { ruler, boxAt } = this.picture();
    const box = boxAt(position);
    if (box) reveal(this.clippers, ruler.toViewport(box));
    this.render();
  }

  private readPinned(): NonNullable<ListView['pinned']> {
    if (this.pinned) return this.pinned;
    const pins = Pins.in(this.items, this.options.isPinned);
    const staying = new Plan('', undefined, new Cleanup());
    const ruler = pins.count ? this.geometry.measure() : undefined;
    for (const index of pins.indexes) {
      const row = this.rows.at(index) ?? this.rows.all[0];
      const { width = 0, height = 0 } = (row && ruler?.boxOf(row.element)) ?? {};
      staying.add(this.items[index], index, { width, height });
    }
    this.pinned = { pins, members: staying.members };
    return this.pinned;
  }

  private redraw(hasShifted: boolean): void {
    this.geometry.remeasure();
    if (hasShifted) this.onShift();
    this.render();
  }

  /** A page may resize its rows once the drag has begun. */
  private measureMembers(plans: readonly Plan[]): void {
    const ruler = this.geometry.measure();
    for (const { from, members } of plans) {
      for (const member of from === this ? members : []) {
        const row = member.standIn && this.rows.at(member.index);
        const { width, height } = (row && ruler.boxOf(row.element)) || member.size;
        member.size = { width, height };
      }
    }
  }

  /** A stand-in lies outside the list, and no event tells when the page moves the list under it. */
  private follow(bounds: Rect): void {
    let frame = 0;
    const look = (): void => {
      if (distance(bounds, this.element.getBoundingClientRect()) > 0) this.render();
      else frame = requestAnimationFrame(look);
    };
    frame = requestAnimationFrame(look);
    this.following.add(() => cancelAnimationFrame(frame));
  }
}
