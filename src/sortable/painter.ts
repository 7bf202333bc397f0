import { Cleanup } from '../dom/page/cleanup';
import type { Rect } from '../protocol/geometry';
import type { Place } from './arrange';
import type { ListView, Picture } from './list-view';
import type { Member, Plan } from './plan';
import { Room } from './room';
import type { Row } from './rows';
import { endOf, SIZE } from './ruler';
import { holdScrollbars } from './scrollers';
import { SLIDE_TIME, type Slide, Slider } from './slider';

/** Puts a picture of a list on the page. */
export class Painter {
  private readonly slider = new Slider();
  readonly offsetOf = this.slider.offsetOf;
  private readonly room: Room;
  private readonly hidden = new Map<Element, Cleanup>();

  constructor(private readonly view: ListView) {
    this.room = new Room(view.element);
  }

  paint(picture: Picture): void {
    const { view } = this;
    const { ruler, order, places, seen } = picture;
    // All measuring comes first, so that the page is laid out once.
    const slides = places.flatMap((place) => this.slideOf(picture, place) ?? []);
    const extra = this.overhang(picture);
    const placed = new Set(slides.map(({ element }) => element));
    const away = order.removed.flatMap(({ index }) => view.rows.at(index)?.element ?? []);
    this.room.make(extra, ruler, view.rows.all.at(-1));
    for (const plan of view.plans) {
      const isDrawn = plan.members.some(({ standIn }) => standIn && placed.has(standIn));
      if (plan.to !== view || (plan.slides && !isDrawn && !plan.isDrawn)) continue;
      const overlay = plan.overlayIn(view.element.ownerDocument);
      plan.isDrawn = isDrawn;
      overlay?.hide();
      overlay?.cover(ruler, seen);
      const state = plan.phase !== 'hover' ? 'pending' : plan.isStepped ? 'keyboard' : 'hover';
      for (const { element, lies } of slides) {
        const standIn = plan.members.find((member) => member.standIn === element)?.standIn;
        if (standIn) overlay?.showStandIn(standIn, lies, state);
      }
      const line = !plan.slides && this.lineOf(picture, plan);
      if (line) overlay?.showLine(ruler, line);
    }
    this.hide(new Set(away.filter((element) => !placed.has(element))));
    // Twice as long, since a row that takes over from a stand-in begins the slide anew.
    if (slides.some(({ isFlying }) => isFlying)) holdScrollbars(view.clippers, SLIDE_TIME * 2);
    this.slider.show(slides);
  }

  clear(): void {
    this.slider.show([]);
    this.hide(new Set());
    this.room.release();
  }

  /** The member that a row's item is, in a drag from this list. */
  private memberAt({ index }: Row): Member | undefined {
    for (const plan of this.view.plans) {
      const member = plan.from === this.view && plan.members.find((one) => one.index === index);
      if (member) return member;
    }
    return undefined;
  }

  private slideOf({ ruler }: Picture, { guest, box, ...place }: Place): Slide | undefined {
    const { rows, element: list } = this.view;
    const row = guest?.plan.isReorder ? rows.at(guest.index) : place.row;
    const element = row?.element ?? guest?.standIn;
    if (element?.ownerDocument !== list.ownerDocument) return undefined;
    const to = ruler.mirror(box);
    const home = row && !guest ? this.memberAt(row) : undefined;
    const member = guest ?? (home?.plan.to ? undefined : home);
    let from = member?.flight && ruler.mirror(ruler.fromViewport(member.flight));
    const isFlying = !!from;
    // A preview that glides home aims at its row, which must be there already.
    if (member && !guest && member.plan.phase === 'hover') from = to;
    if (member) member.flight = undefined;
    const id = row?.id ?? `${guest?.plan.id} ${guest?.plan.members.indexOf(guest)}`;
    return { id, element, lies: row ? ruler.mirror(ruler.boxOf(row)) : to, to, from, isFlying };
  }

  /** How much further the list reaches as it is shown than as it lies. */
  private overhang({ ruler, order, places }: Picture): number {
    const { grows } = ruler;
    if (order.inserted.length <= order.removed.length) return 0;
    if (ruler.layout !== 'grid') {
      const spacing = ruler.spacing(grows);
      const total = (list: readonly { guest: Member }[]): number =>
        list.reduce((sum, { guest }) => sum + guest.size[SIZE[grows]] + spacing, 0);
      return total(order.inserted) - total(order.removed);
    }
    const last = this.view.rows.all.at(-1);
    const lies = last ? endOf(ruler.boxOf(last), grows) : ruler.content[grows];
    return Math.max(lies, ...places.map(({ box }) => endOf(box, grows))) - lies;
  }

  /** A box whose leading edge is where a plan's items would go. */
  private lineOf({ ruler, order, places }: Picture, plan: Plan): Rect | undefined {
    const { along } = ruler;
    let position = plan.position ?? 0;
    for (const { index } of plan.isReorder ? plan.members : []) {
      if (order.positionOf(index) < position) position++;
    }
    const half = ruler.spacing(along) / 2;
    const next = places.find((place) => place.position === position)?.box;
    const last = places.find((place) => place.position === position - 1)?.box;
    if (next) return { ...next, [along]: next[along] - half };
    if (last) return { ...last, [along]: endOf(last, along) + half };
    return order.length ? undefined : ruler.content;
  }

  /** Hides just these. Not with `visibility`, which would lose the focus. */
  private hide(elements: ReadonlySet<Element>): void {
    for (const [element, undo] of this.hidden) {
      if (elements.has(element)) continue;
      undo.run();
      this.hidden.delete(element);
    }
    for (const element of elements) {
      if (this.hidden.has(element)) continue;
      const undo = new Cleanup();
      undo.style(element, 'opacity', '0');
      undo.style(element, 'pointer-events', 'none');
      this.hidden.set(element, undo);
    }
  }
}
