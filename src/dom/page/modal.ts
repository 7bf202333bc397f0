import { lineage } from './tree';

export function isModal(element: Element): boolean {
  return element.localName === 'dialog' && element.matches(':modal');
}

/** The open modal dialog that an element is in. Everything outside it is inert. */
export function modalAround(element: Element): Element | undefined {
  return lineage(element).find(isModal);
}
