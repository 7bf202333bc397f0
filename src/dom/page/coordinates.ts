// The scene is the viewport of the outermost same-origin document.
import type { Point, Rect } from '../../protocol/geometry';
import { frameOf, hasNoBox, lineage } from './tree';
import { panOf } from './visual-viewport';

/**
 * `getBoundingClientRect`, in the viewport's pixels. A browser with no `currentCSSZoom`, such as
 * WebKit, divides an element's place in the document by its CSS `zoom`.
 */
function clientRectOf(element: Element): DOMRect {
  const rect = element.getBoundingClientRect();
  if (element.currentCSSZoom || !rect.width) return rect;
  let zoom = 1;
  for (const outer of lineage(element)) zoom *= Number(getComputedStyle(outer).zoom) || 1;
  if (zoom === 1) return rect;
  const { scrollX, scrollY } = element.ownerDocument.defaultView as Window;
  const x = (rect.x + scrollX) * zoom - scrollX;
  const y = (rect.y + scrollY) * zoom - scrollY;
  return new DOMRect(x, y, rect.width * zoom, rect.height * zoom);
}

/** An element's bounds in its own viewport. With `display: contents`, those of what it holds. */
export function rectOf(element: Element): DOMRect {
  const rect = clientRectOf(element);
  if (rect.width || rect.height || !hasNoBox(element)) return rect;
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  return range.getBoundingClientRect?.() ?? rect;
}

/** How much larger than its layout size an element is drawn, through transforms and zoom. */
export function scaleOf(element: Element, rect = clientRectOf(element)): Point {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  // Offset sizes are rounded, so a difference of under a pixel means no scale.
  const ratio = (drawn: number, laid: number): number =>
    drawn && laid && Math.abs(drawn - laid) >= 1 ? drawn / laid : 1;
  return { x: ratio(rect.width, offsetWidth), y: ratio(rect.height, offsetHeight) };
}

/** Where a frame's viewport begins in its parent's, and its scale there. */
function placeOf(frame: Element): [origin: Point, scale: Point] {
  const rect = clientRectOf(frame);
  const scale = scaleOf(frame, rect);
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  const x = rect.x + (frame.clientLeft + (Number.parseFloat(paddingLeft) || 0)) * scale.x;
  const y = rect.y + (frame.clientTop + (Number.parseFloat(paddingTop) || 0)) * scale.y;
  return [{ x, y }, scale];
}

function relativeTo(point: Point, origin: Point, scale: Point): Point {
  return { x: (point.x - origin.x) / scale.x, y: (point.y - origin.y) / scale.y };
}

export function toScene(document: Document, point: Point): Point {
  const frame = frameOf(document);
  if (!frame) return point;
  const [origin, scale] = placeOf(frame);
  const outer = { x: origin.x + point.x * scale.x, y: origin.y + point.y * scale.y };
  return toScene(frame.ownerDocument, outer);
}

export function fromScene(document: Document, point: Point): Point {
  const frame = frameOf(document);
  return frame ? relativeTo(fromScene(frame.ownerDocument, point), ...placeOf(frame)) : point;
}

/** A scene point in an element's own pixels, from the top left of its border. */
export function localPoint(element: Element, point: Point): Point {
  const rect = rectOf(element);
  return relativeTo(fromScene(element.ownerDocument, point), rect, scaleOf(element, rect));
}

/** An element's bounds in the scene, or in the viewport of another document. */
export function boundsOf(element: Element, viewer?: Document): Rect {
  const { x, y, right, bottom } = rectOf(element);
  const convert = (point: Point): Point => {
    const inScene = toScene(element.ownerDocument, point);
    return viewer ? fromScene(viewer, inScene) : inScene;
  };
  const start = convert({ x, y });
  const end = convert({ x: right, y: bottom });
  return { ...start, width: end.x - start.x, height: end.y - start.y };
}

export function middleOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The part of a document that is seen. */
export function viewportOf(document: Document): Rect {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  const { width = clientWidth, height = clientHeight } = document.defaultView?.visualViewport ?? {};
  const { x, y } = panOf(document);
  const start = toScene(document, { x, y });
  const end = toScene(document, { x: x + width, y: y + height });
  return { ...start, width: end.x - start.x, height: end.y - start.y };
}

export function nearestIn({ x, y, width, height }: Rect, point: Point): Point {
  return { x: clamp(point.x, x, x + width - 1), y: clamp(point.y, y, y + height - 1) };
}
