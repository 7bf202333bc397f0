import type { Cleanup } from '../page/cleanup';

/** A framework may take some frames to render a drop, and lose the focus only then. */
const FRAMES_TO_WATCH = 12;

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
    const { activeElement, body } = document;
    const isLost = !activeElement || activeElement === body || activeElement === borrower;
    const choice = isLost && (choices().find((element) => element?.isConnected) as HTMLElement);
    if (choice && choice !== activeElement) {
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
