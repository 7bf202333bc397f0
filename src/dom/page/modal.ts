import { lineage } from './tree';

/** A modal dialog, whether the browser's or a library's, or what fills the screen. */
export function isModal(element: Element): boolean {
  const { fullscreenElement } = element.getRootNode() as Document;
  return (
    element === fullscreenElement ||
    element.ariaModal === 'true' ||
    (element.localName === 'dialog' && element.matches(':modal'))
  );
}

/** The modal that an element is in. Everything outside it is out of reach. */
export function modalAround(element: Element): Element | undefined {
  return lineage(element).find(isModal);
}

/** Like `isModal`, but also a dialog that does not say whether it is modal, as most do not. */
export function isDialog(element: Element): boolean {
  return isModal(element) || element.matches('[role=dialog],[role=alertdialog]');
}

/** A popover or a dialog that is not open. */
export function isClosed(element: Element): boolean {
  if ((element as HTMLElement).popover) return !element.matches(':popover-open,[open]');
  return element.matches('dialog:not([open])');
}
