import { Cleanup } from '../../dom/page/cleanup';
import type { Picture } from '../geometry/geometry';
import { holdScrollbars } from '../geometry/scrollers';
import type { List, Plan } from '../plan';
import { lineFor } from './line';
import { Slider, timingOf } from './slider';
import { indented, slidesFor } from './slides';

/** Puts a picture of a list on the page. */
export class Painter {
  private readonly slider = new Slider();
  readonly slideOf = this.slider.offsetOf;
  private readonly hidden = new Map<Element, Cleanup>();

  private marked: readonly Element[] = [];

  constructor(private readonly list: List) {}

  paint(picture: Picture, plans: readonly Plan[], clippers: readonly Element[]): void {
    const { list } = this;
    const { ruler, order } = picture;
    // All measuring comes first, so that the page is laid out once.
    const leaving = plans.filter(({ from }) => from === list);
    const slides = slidesFor(picture, list.rows, leaving);
    const placed = new Set(slides.map(({ element }) => element));
    const away = order.removed.flatMap(({ index }) => {
      const row = list.rows.at(index);
      return row ? [...ruler.partsOf(row.element).keys()] : [];
    });
    for (const plan of plans) if (plan.to === list) this.drawOverlay(picture, plan, placed);
    this.hide(new Set(away.filter((element) => !placed.has(element))));
    this.markOnto(plans);
    const timing = timingOf(list.options.animation);
    // Twice as long, since a row that takes over from a stand-in begins the slide anew.
    if (slides.some(({ isFlying }) => isFlying)) holdScrollbars(clippers, timing.duration * 2);
    this.slider.show(slides, timing);
  }

  clear(): void {
    this.slider.show([], timingOf(false));
    this.hide(new Set());
    this.markOnto([]);
  }

  private markOnto(plans: readonly Plan[]): void {
    const { list, marked } = this;
    const rows = plans.flatMap(
      ({ to, onto, phase }) =>
        (to === list && onto && phase !== 'done' && list.rows.at(onto.index)?.element) || [],
    );
    for (const row of marked) if (!rows.includes(row)) row.removeAttribute('data-drop-on');
    for (const row of rows) if (!marked.includes(row)) row.setAttribute('data-drop-on', '');
    this.marked = rows;
  }

  private drawOverlay(picture: Picture, plan: Plan, placed: ReadonlySet<Element>): void {
    const { ruler, boxes, looks, seen } = picture;
    const drawn = plan.members.filter(({ standIn }) => standIn && placed.has(standIn.element));
    const onto = plan.phase === 'hover' && !(plan.counter && plan.slides) ? plan.onto : undefined;
    const outline = onto && picture.places.find(({ row }) => row?.index === onto.index)?.box;
    if (plan.slides && !drawn.length && !outline && !plan.isDrawn) return;
    const overlay = plan.overlayIn(this.list.element.ownerDocument);
    plan.isDrawn = drawn.length > 0 || !!outline || (!plan.slides && plan.phase === 'hover');
    overlay?.hide();
    overlay?.cover(ruler, seen);
    const state = plan.phase !== 'hover' ? 'pending' : plan.isStepped ? 'keyboard' : 'hover';
    for (const member of drawn) {
      const box = boxes.get(member);
      if (box) member.standIn?.show(indented(box, member), state, looks?.get(member));
    }
    if (outline) overlay?.showOutline(outline);
    const line = !plan.slides && plan.phase === 'hover' && lineFor(picture, plan);
    if (line) overlay?.showLine(line);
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
      const unseen = { opacity: 0, pointerEvents: 'none' };
      // An animation, which a copy of the element does not get, and which no transition delays.
      const animation = element.animate?.([unseen, unseen], { fill: 'forwards' });
      undo.add(() => animation?.cancel());
      // An important rule of the page's outranks an animation.
      if (getComputedStyle(element).opacity !== '0') undo.style(element, 'opacity', '0');
      this.hidden.set(element, undo);
    }
  }
}
