import { inputOf } from '../chain';
import { markCandidates } from '../feedback/candidates';
import { isKeysBox } from '../feedback/focus-mode';
import { originOf, swallow } from '../page/events';
import { lineage } from '../page/tree';
import { type Target, targetElements } from '../registered';
import { isAssistiveClick } from './assistive-click';
import type { Stepper } from './stepper';

/** Lets a hovering pointer or the focus steer a drag until its release, and a click drop it. */
export function steerByClicks(stepper: Stepper): void {
  const { drag, registry, windows } = stepper;
  const { driver } = registry;
  const { untilRelease } = drag;

  function targetAround(element: Element | null): Target | undefined {
    return lineage(element)
      .flatMap((outer) => targetElements.of(outer, driver))
      .find(({ id }) => driver.acceptingTargets([id]).length);
  }

  function hover(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    const input = inputOf(driver, event);
    driver.pointerMove(input);
    drag.preview?.follow(input);
  }

  function focus(event: FocusEvent): void {
    const focused = originOf(event);
    const target = targetAround(focused);
    if (target && focused && !isKeysBox(focused)) stepper.visit(target, focused);
  }

  function click(event: MouseEvent): void {
    const clicked = originOf(event);
    swallow(event);
    // A source that shows its own new place is under the click that drops it there.
    const isPutBack =
      !drag.source.extension?.startTarget() && lineage(clicked).includes(drag.element);
    if (isPutBack) drag.cancel('requested');
    else if (event.detail && !isAssistiveClick(event)) driver.pointerUp(inputOf(driver, event));
    else {
      // A click from assistive technology has an element, and no place.
      const target = targetAround(clicked);
      if (target && clicked) stepper.moveTo(target, clicked);
      else driver.moveTo(null);
      drag.drop();
    }
  }

  for (const view of windows) {
    untilRelease.on(view, ['click'], click);
    untilRelease.on(view, ['focusin'], focus);
    // A press would move the focus, and with it the drag, before its click.
    untilRelease.on(view, ['mousedown'], (event) => event.preventDefault());
    untilRelease.on(view, ['pointermove'], hover);
  }
  markCandidates(registry, untilRelease, 'tabindex', '0');
}
