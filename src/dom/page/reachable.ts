import { unclippedPart } from './clipping';
import { modalAround } from './modal';
import { drawnElement, lineage } from './tree';

const takesNoPointer = (element: Element): boolean =>
  getComputedStyle(element).pointerEvents === 'none';

/** Whether a mouse that is at one element could get to another, with scrolling if need be. */
export function isReachable(element: Element, from: Element): boolean {
  const line = lineage(element);
  const shared = lineage(from);
  const modal = modalAround(from);
  // A modal that is no `dialog` hides the rest of the page in one of these ways.
  const isShutOff = (outer: Element): boolean =>
    (outer as HTMLElement).inert ||
    (outer !== element && outer.ariaHidden === 'true' && !shared.includes(outer));
  if ((modal && !line.includes(modal)) || line.some(isShutOff)) return false;
  // jsdom has no layout to ask.
  if (!element.ownerDocument.documentElement.getClientRects().length) return true;
  return (
    drawnElement(element).checkVisibility?.({ visibilityProperty: true }) !== false &&
    ![element, ...element.children].every(takesNoPointer) &&
    !!unclippedPart(element, true)
  );
}
