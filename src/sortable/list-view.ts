import { Cleanup } from '../dom/page/cleanup';
import { distance, type Rect } from '../protocol/geometry';
import { arrange, type Place } from './arrange';
import { defaultId, locate } from './change';
import { detectLayout } from './layout';
import type { Layout, SortableOptions } from './options';
import { Order } from './order';
import { Painter } from './painter';
import type { Member, Plan } from './plan';
import type { Rows } from './rows';
import { Ruler } from './ruler';
import { clippersOf, reveal, seenThrough } from './scrollers';
import { SLIDE_TIME } from './slider';

/** A list as it is shown at one moment. */
export interface Picture {
  readonly ruler: Ruler;
  readonly order: Order<Member>;
  readonly places: readonly Place[];
  /** The part of the viewport in which it can be seen. */
  readonly seen: Rect;
}

/** Shows one list's data with the plans that touch it. At rest it holds and measures nothing. */
export class ListView {
  items: readonly unknown[] = [];
  readonly plans = new Set<Plan>();
  clippers: Element[] = [];
  private length = 0;
  private readonly painter: Painter;
  private readonly awake = new Cleanup();
  private readonly drowsy = new Cleanup();
  private readonly following = new Cleanup();
  private layout: Layout | undefined;

  constructor(
    readonly id: string,
    readonly element: Element,
    readonly rows: Rows,
    public options: SortableOptions<unknown>,
    private readonly onScroll: (event: Event) => void,
  ) {
    this.painter = new Painter(this);
  }

  get idOf(): (item: unknown) => unknown {
    return this.options.itemId ?? defaultId;
  }

  indexOf(item: unknown, hint?: number): number {
    return locate(this.items, item, this.idOf, hint);
  }

  join(plan: Plan): void {
    this.plans.add(plan);
    this.drowsy.run();
    if (this.layout) return;
    const { element, awake } = this;
    this.layout = detectLayout(getComputedStyle(element), this.rows.all);
    this.clippers = clippersOf(element);
    // The browser would scroll to follow a row that the framework moves.
    awake.style(element, 'overflow-anchor', 'none');
    for (const clipper of this.clippers) {
      const target =
        clipper.parentNode === element.ownerDocument ? clipper.ownerDocument.defaultView : clipper;
      if (target) awake.on(target, ['scroll', 'resize'], this.onScroll, false);
    }
  }

  part(plan: Plan): void {
    if (!this.plans.delete(plan) || this.plans.size) return;
    this.drowsy.after(SLIDE_TIME * 2, () => this.sleep());
  }

  sleep(): void {
    this.layout = undefined;
    this.drowsy.run();
    this.awake.run();
    this.following.run();
    this.painter.clear();
  }

  /** Takes in the data that the rows now show, and finds the plans' items in it again. */
  read(items: readonly unknown[]): void {
    let growth = items.length - this.length;
    this.items = items;
    this.length = items.length;
    for (const plan of this.plans) {
      const { members, before } = plan;
      if (plan.from === this)
        for (const one of members) one.index = this.indexOf(one.item, one.index);
      if (plan.to !== this || plan.phase === 'hover') continue;
      if (before) before.index = this.indexOf(before.item, before.index);
      if (plan.hasArrived || plan.isReorder) continue;
      // A copy may have a new id, and then only the length tells of it.
      const isKnown = plan.effect === 'move' && plan.from && plan.phase === 'pending';
      plan.hasArrived = growth > 0 && (!isKnown || this.indexOf(members[0]?.item) >= 0);
      if (plan.hasArrived) growth -= members.length;
    }
    this.render();
  }

  /** The order that is shown or, with a plan, the one that its `position` counts in. */
  orderFor(placing?: Plan): Order<Member> {
    const order = new Order<Member>(this.length);
    for (const plan of this.plans) {
      if (plan !== placing && !plan.slides) continue;
      if (plan.from === this && plan.effect === 'move') {
        for (const one of plan.members) if (one.index >= 0) order.remove(one.index, one);
      }
      if (plan === placing || plan.to !== this || plan.hasArrived) continue;
      const anchor = plan.before?.index ?? -1;
      const isAnchored = anchor >= 0 && !order.isRemoved(anchor);
      order.insert(isAnchored ? order.positionOf(anchor) : (plan.position ?? 0), plan.members);
    }
    return order;
  }

  measure(): Ruler {
    const layout = this.options.layout ?? this.layout ?? 'vertical';
    return new Ruler(this.element, this.rows, layout, this.painter.offsetOf);
  }

  picture(): Picture {
    const ruler = this.measure();
    const order = this.orderFor();
    const seen = seenThrough(this.clippers);
    return { ruler, order, seen, places: arrange(ruler, this.rows, order, seen) };
  }

  render(): void {
    if (!this.layout) return;
    const picture = this.picture();
    this.painter.paint(picture);
    this.following.run();
    const isHeld = ({ to, phase, isDrawn }: Plan): boolean =>
      to === this && phase === 'pending' && isDrawn;
    if ([...this.plans].some(isHeld)) this.follow(picture.ruler.bounds);
  }

  /** Scrolls a shown position into view. */
  reveal(position: number): void {
    const { ruler, places } = this.picture();
    const box =
      places.find((place) => place.position === position)?.box ?? ruler.estimate(position);
    if (box) reveal(this.clippers, ruler.toViewport(box));
    this.render();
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
