import { contains, type Point } from '../../protocol/geometry';
import { fromScene, rectOf } from './coordinates';
import { shields } from './frame-shields';
import { documentIn } from './tree';

/** The innermost element that is drawn at a scene point, by the browser's own hit test. */
export function elementAt(document: Document, point: Point): Element | null {
  const { x, y } = fromScene(document, point);
  // jsdom has no layout, and so no `elementFromPoint`.
  let element = document.elementFromPoint?.(x, y) ?? null;
  if (element && shields.has(element)) {
    element = document.elementsFromPoint(x, y).find((found) => !shields.has(found)) ?? null;
  }
  while (element?.shadowRoot) {
    const root = element.shadowRoot;
    // Not `elementFromPoint`, which gives the host itself over slotted text.
    const inner = root.elementsFromPoint(x, y).find((found) => found.getRootNode() === root);
    if (!inner) break;
    element = inner;
  }
  // Only a table's cells are hit, so the gaps in a row or a row group would belong to the table.
  const isAround = (part: Element): boolean => contains(rectOf(part), { x, y });
  while (element && /^t(able|head|body|foot)$/.test(element.localName)) {
    const part: Element | undefined = [...element.children].find(isAround);
    if (!part) break;
    element = part;
  }
  const framed = element && documentIn(element);
  return (framed && elementAt(framed, point)) ?? element;
}
