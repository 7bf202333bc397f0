import { isElement } from '../../dom/page/tree';

/** Elements that would load, play or run something again. */
const ACTIVE = /^(iframe|object|embed|video|audio|script|style|link|slot)$/;
/** A `name` would put a radio button or a `details` in its original's group, and switch that off. */
const ACTIVE_ATTRIBUTES = /^(on.*|name|autofocus|loading)$/;
/** All that an element's parent asks of it. */
const OUTER_STYLES = (
  'display position inset float clear margin flex order grid-area place-self vertical-align ' +
  'break-inside'
).split(' ');

/** Whether a clone of an element would run code or fetch something, or lack its insides. */
export function isOpaque(element: Element): boolean {
  const { localName } = element;
  const isCustom = localName.includes('-') || element.hasAttribute('is');
  return (
    ACTIVE.test(localName) ||
    !!element.shadowRoot ||
    (isCustom && element.matches(':defined')) ||
    (localName === 'img' && !(element as HTMLImageElement).naturalWidth)
  );
}

/** An empty box that takes up the same room as an element. */
function placeholderFor(element: Element): Element {
  const box = element.ownerDocument.createElement('div');
  const style = getComputedStyle(element);
  const { offsetWidth = 0, offsetHeight = 0 } = element as HTMLElement;
  for (const name of OUTER_STYLES) box.style.setProperty(name, style.getPropertyValue(name));
  if (style.display === 'inline') box.style.display = 'inline-block';
  const size = { width: `${offsetWidth}px`, height: `${offsetHeight}px`, maxWidth: '100%' };
  Object.assign(box.style, size, { boxSizing: 'border-box', padding: '0', border: '0' });
  return box;
}

/**
 * A clone that the page's style rules reach as they do the original, and that does nothing when it
 * is put in the page. `copies` is told of each element's copy. The children of `hollow` are left out.
 */
export function copyOf<T extends Node>(node: T, copies?: Map<Node, Node>, hollow?: Node): T {
  if (!isElement(node)) return node.cloneNode() as T;
  const isReplaced = isOpaque(node);
  const copy = isReplaced ? placeholderFor(node) : (node.cloneNode() as Element);
  copies?.set(node, copy);
  for (const name of copy.getAttributeNames()) {
    if (ACTIVE_ATTRIBUTES.test(name)) copy.removeAttribute(name);
  }
  if (!isReplaced && node !== hollow) {
    for (const child of node.childNodes) copy.append(copyOf(child, copies, hollow));
  }
  return copy as Node as T;
}

/** Whether an element's copy also looks as it does. */
export function copiesWhole(element: Element): boolean {
  const isLost = (part: Element): boolean => isOpaque(part) || part.localName === 'canvas';
  return ![element, ...element.querySelectorAll('*')].some(isLost);
}
