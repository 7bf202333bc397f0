import { originOf } from '../page/events';

/**
 * A click that a screen reader made through the browser. Firefox gives it no pointer, and Chromium
 * gives it a mouse whose button is still down.
 */
export function isAssistiveClick(event: MouseEvent): boolean {
  return event.isTrusted && ((event as PointerEvent).pointerType === '' || event.buttons === 1);
}

/**
 * In browse mode some screen readers send a click for Space and Enter. On a link it may have been
 * Enter, and on a touch screen it is the only way to the source's own click.
 */
export function standsForKey(event: MouseEvent): boolean {
  return (
    isAssistiveClick(event) &&
    !!originOf(event)?.matches(':focus:not(a[href])') &&
    !matchMedia('(pointer: coarse)').matches
  );
}
