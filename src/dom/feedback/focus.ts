import type { Cleanup } from '../page/cleanup';
import { isDialog } from '../page/modal';
import { focusedIn, lineage } from '../page/tree';

/** A framework may take some frames to render a drop, and lose the focus only then. */
const FRAMES_TO_WATCH = 12;

/** A focus trap gives a focus that is lost to its dialog, or to a wrapper of that. */
function isTrapAround(element: Element, focused: Element): boolean {
  const line = lineage(element);
  return line.slice(0, line.indexOf(focused) + 1).some(isDialog);
}

/** If the focus is lost in the next moments, gives it to the first of these that is still there. */
export function keepFocus(
  document: Document,
  choices: () => (Element | null | undefined)[],
  cleanup: Cleanup,
): void {
  let framesLeft = FRAMES_TO_WATCH;
  let frame = 0;
  let borrower: Element | undefined;

  function check(): void {
    const focused = focusedIn(document);
    const choice = choices().find((element) => element?.isConnected) as HTMLElement | undefined;
    const isLost = !focused || focused === document.body || focused === borrower;
    if (choice && choice !== focused && (isLost || isTrapAround(choice, focused))) {
      if (choice.tabIndex < 0 && !choice.hasAttribute('tabindex')) {
        borrower = choice;
        cleanup.attribute(choice, 'tabindex', '-1');
        cleanup.on(choice, ['blur'], cleanup.run, false);
      }
      choice.focus({ preventScroll: true });
    }
    if (--framesLeft > 0) frame = requestAnimationFrame(check);
    else if (!borrower?.matches(':focus')) cleanup.run();
  }

  if (!globalThis.requestAnimationFrame) {
    cleanup.run();
    return;
  }
  frame = requestAnimationFrame(check);
  cleanup.add(() => cancelAnimationFrame(frame));
}
