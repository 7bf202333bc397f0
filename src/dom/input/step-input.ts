import type { Effect } from '../../protocol/effects';
import { inputOf } from '../chain';
import { markCandidates } from '../feedback/candidates';
import type { Lift } from '../feedback/drag-feedback';
import { boundsOf, localPoint, middleOf } from '../page/coordinates';
import { modifiersOf, originOf, swallow } from '../page/events';
import { lineage, topDocument, windowsIn } from '../page/tree';
import { type Direction, type Target, targetElements } from '../registered';
import { arrowFrom, tabFrom } from './navigation';

const EFFECT_KEYS: Record<string, Effect> = { c: 'copy', m: 'move', l: 'link' };
/** The preview sits a little off the middle of the target, so that it never hides all of it. */
const NUDGE = 12;

export function isActionKey({ key }: KeyboardEvent): boolean {
  return key === ' ' || key === 'Enter';
}

/** Steers a drag that no pointer holds: by keys and, if allowed, by focus and clicks. */
export class SteppedInput {
  private chosen: Effect | null = null;

  constructor(
    private readonly lift: Lift,
    takesClicks: boolean,
  ) {
    const { host, source, inHand } = lift;
    const { driver } = host;
    for (const view of windowsIn(topDocument(source.element.ownerDocument))) {
      inHand.on(view, ['keydown'], (event) => this.press(event));
      inHand.on(view, ['keyup'], (event) => driver.setModifiers(modifiersOf(event)));
      inHand.on(view, ['scroll', 'resize'], () => this.showPreview());
      if (takesClicks) {
        inHand.on(view, ['click'], (event) => this.click(event));
        inHand.on(view, ['focusin'], (event) => this.visit(this.targetAt(event), originOf(event)));
        // A press would move the focus, and with it the drag, before its click.
        inHand.on(view, ['mousedown'], (event) => event.preventDefault());
        inHand.on(view, ['pointermove'], (event) => this.hover(event));
      } else {
        inHand.on(view, ['pointerdown'], () => lift.cancel('requested'));
        inHand.on(view, ['blur'], () => lift.cancel('requested'), false);
      }
    }
    inHand.add(() => driver.setModifiers({}));
    if (takesClicks) markCandidates(host, inHand, 'tabindex', '0');
    const home = host.targets.get(source.extension?.startTarget() as string);
    // A drag that code starts goes only where the code, or then the user, puts it.
    if (home && lift.by !== 'code') this.moveTo(home, source.element);
  }

  private press(event: KeyboardEvent): void {
    const { lift } = this;
    const { host, target } = lift;
    const { key, code, shiftKey } = event;
    // The Shift of Shift+Tab asks for no effect.
    host.driver.setModifiers({ ...modifiersOf(event), shift: shiftKey && key !== 'Tab' });
    const from = target?.element ?? lift.element;
    // By the key's place, on a layout that has no Latin letters.
    const effect =
      EFFECT_KEYS[(/^[a-z]$/i.test(key) ? key : code.replace('Key', '')).toLowerCase()];

    if (key === 'Escape') lift.cancel('escape');
    else if (isActionKey(event)) {
      if (!event.repeat) host.driver.drop();
    } else if (key === 'Tab') this.visit(tabFrom(host, from, target, shiftKey));
    else if (key.startsWith('Arrow')) {
      const direction = key.slice('Arrow'.length).toLowerCase() as Direction;
      if (target?.extension?.step(direction)) lift.announceHover();
      else this.visit(arrowFrom(host, from, target, direction));
    } else if (effect && !event.ctrlKey && !event.metaKey) {
      this.chosen = this.chosen === effect ? null : effect;
      host.driver.requestEffect(this.chosen);
    } else return;
    swallow(event);
  }

  private hover(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    const input = inputOf(this.lift.host.driver, event);
    this.lift.host.driver.pointerMove(input);
    this.lift.preview?.follow(input);
  }

  private click(event: MouseEvent): void {
    const { lift } = this;
    const { driver } = lift.host;
    swallow(event);
    // A source that shows its own new place is under the click that drops it there.
    const isPutBack =
      !lift.source.extension?.startTarget() && lineage(originOf(event)).includes(lift.element);
    if (isPutBack) lift.cancel('requested');
    else if (event.detail) driver.pointerUp(inputOf(driver, event));
    else {
      // A click from assistive technology has an element, and no place.
      const target = this.targetAt(event);
      const clicked = originOf(event);
      if (target && clicked) this.moveTo(target, clicked);
      else driver.moveTo(null);
      driver.drop();
    }
  }

  private targetAt(event: Event): Target | undefined {
    const { driver } = this.lift.host;
    return lineage(originOf(event))
      .flatMap((element) => targetElements.of(element, driver))
      .find(({ id }) => driver.acceptingTargets([id]).length);
  }

  private visit(target: Target | undefined, focused?: Element | null): void {
    if (!target) {
      // A key that leads nowhere says where the drag still is.
      if (!focused) this.lift.announceHover();
      return;
    }
    const part = focused ?? target.element;
    part.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    this.moveTo(target, part);
    this.showPreview();
  }

  private moveTo({ id, element, extension }: Target, part: Element): void {
    extension?.enterAt(part);
    this.lift.host.driver.moveTo(id, localPoint(element, middleOf(boundsOf(part))));
    if (extension && this.lift.target?.id === id) this.lift.announceHover();
  }

  private showPreview(): void {
    const { target, element, preview } = this.lift;
    const { x, y } = middleOf(boundsOf(target?.element ?? element));
    preview?.follow({ x: x + NUDGE, y: y + NUDGE });
  }
}
