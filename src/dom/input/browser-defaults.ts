import { resolveKeymap } from '../../protocol/keymaps';
import type { DomHostOptions } from '../options';
import type { Cleanup } from '../page/cleanup';
import { originOf, swallow } from '../page/events';
import { lineage, rootsOf } from '../page/tree';
import { mayDrag, type Source } from '../registered';

interface Press {
  readonly source: Source;
  readonly down: PointerEvent;
  hasLifted(): boolean;
  lose(): void;
}

/** Keeps the browser from making something else of a press that is, or may become, a drag. */
export function holdOffBrowser(press: Press, settings: DomHostOptions, cleanup: Cleanup): void {
  const { source, down } = press;
  const view = source.element.ownerDocument.defaultView as Window;
  const { element, options } = source;
  const isTouch = down.pointerType === 'touch';
  const { button } = resolveKeymap(options.keymap ?? settings.keymap);
  const liftsByMoving = !isTouch || (options.press?.hold ?? settings.press?.hold) === 0;

  const isOurs = (): boolean => press.hasLifted() || mayDrag(source);
  const prevent = (event: Event): unknown => isOurs() && event.preventDefault();

  // Its own drag of a link or an image, and the selection of text, which a shadow root keeps in.
  for (const listening of [view, ...rootsOf(lineage(originOf(down)))]) {
    cleanup.on(listening, ['dragstart', 'selectstart'], prevent);
  }
  // A menu that does open takes the release with it.
  cleanup.on(view, ['contextmenu'], (event) =>
    (isTouch || button === 2) && isOurs() ? swallow(event) : press.lose(),
  );
  // The middle button's scrolling.
  if (button === 1 && down.button === 1) cleanup.on(view, ['mousedown'], prevent);
  // The click that a release makes, even after Escape.
  cleanup.on(view, ['click', 'auxclick'], (event) => press.hasLifted() && swallow(event));
  // A blocking touch listener on the window makes Chromium paint the whole page again.
  if (down.pointerType === 'mouse') return;
  // Scrolling and tapping. Touch events stay with their first node, even once it has left the page.
  for (const listening of [view, originOf(down) ?? element]) {
    cleanup.on(listening, ['touchmove', 'touchend'], (event) => {
      const isDragging = press.hasLifted() || (liftsByMoving && event.type === 'touchmove');
      if (isDragging && event.cancelable) prevent(event);
    });
  }
  // Safari's callout and text selection on a long touch.
  if (isTouch && isOurs()) {
    cleanup.style(element, '-webkit-touch-callout', 'none');
    cleanup.style(element, '-webkit-user-select', 'none');
  }
}
