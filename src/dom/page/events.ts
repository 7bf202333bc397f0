import type { Point } from '../../protocol/geometry';
import type { Modifiers } from '../../protocol/keymaps';
import { toScene } from './coordinates';
import { isElement } from './tree';

/** What takes text or keys of its own. */
export const FIELDS =
  'input,textarea,select,[controls],[contenteditable]:not([contenteditable=false])';

/** The element that an event began at, inside any open shadow root. */
export function originOf(event: Event): Element | null {
  return event.composedPath().find(isElement) ?? null;
}

export function modifiersOf(event: MouseEvent | KeyboardEvent): Modifiers {
  // In WebKitGTK a modifier's own `keyup` says that it is still held.
  const released = event.type === 'keyup' && (event as KeyboardEvent).key;
  return {
    ctrl: event.ctrlKey && released !== 'Control',
    shift: event.shiftKey && released !== 'Shift',
    alt: event.altKey && released !== 'Alt',
    meta: event.metaKey && released !== 'Meta',
  };
}

export function pointOf(event: MouseEvent): Point {
  const point = { x: event.clientX, y: event.clientY };
  const document = (event.target as Node | null)?.ownerDocument;
  return document ? toScene(document, point) : point;
}

/** Keeps an event from the browser and from the page. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
