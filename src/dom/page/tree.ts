// The page as it is drawn: through slots, open shadow roots and same-origin frames.

/** A document never gains a frame, and a window is slow to ask, as it checks who is asking. */
const unframed = /* @__PURE__ */ new WeakSet<Document>();

export function frameOf(document: Document): Element | null {
  const frame = !unframed.has(document) && document.defaultView?.frameElement;
  if (!frame) unframed.add(document);
  return frame || null;
}

export function documentIn(element: Element): Document | null {
  return (element as HTMLIFrameElement).contentDocument ?? null;
}

/** An element, and then all that contain it. */
export function lineage(element: Element | null): Element[] {
  const line: Element[] = [];
  for (let next = element; next; ) {
    line.push(next);
    const parent = next.parentNode as ShadowRoot | null;
    next = next.assignedSlot ?? next.parentElement ?? parent?.host ?? frameOf(next.ownerDocument);
  }
  return line;
}

/** The outermost document that this one can reach, or `limit` if that comes first. */
export function topDocument(document: Document, limit?: Document): Document {
  const frame = document !== limit && frameOf(document);
  return frame ? topDocument(frame.ownerDocument, limit) : document;
}

/** Visits an element and all within it, in reading order. */
export function walk(element: Element, visit: (element: Element) => void): void {
  visit(element);
  for (const child of drawnChildren(documentIn(element) ?? element)) {
    if (isElement(child)) walk(child, visit);
  }
}

export function drawnChildren(node: Element | Document): Iterable<Node> {
  const slotted = (node as HTMLSlotElement).assignedNodes?.();
  return slotted?.length ? slotted : ((node as Element).shadowRoot ?? node).childNodes;
}

/** `instanceof` would be false for a node of another frame. */
export function isElement(value: unknown): value is Element {
  return (value as Node | null | undefined)?.nodeType === 1;
}

/** The windows of a document and of the same-origin frames in it. */
export function windowsIn(document: Document): Window[] {
  const windows: Window[] = document.defaultView ? [document.defaultView] : [];
  walk(document.documentElement, (element) => {
    const view = documentIn(element)?.defaultView;
    if (view) windows.push(view);
  });
  return windows;
}

/** The document and the shadow roots that some elements are in. Some events do not leave these. */
export function rootsOf(elements: readonly Element[]): Set<Node> {
  return new Set(elements.map((element) => element.getRootNode()));
}

/** The element that has the focus, inside any open shadow root. */
export function focusedIn(root: Document | ShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

export function hasNoBox(element: Element): boolean {
  return getComputedStyle(element).display === 'contents';
}

/** An element, or for one with `display: contents` the first that is drawn for it or around it. */
export function drawnElement(element: Element): Element {
  if (!hasNoBox(element)) return element;
  const child = [...drawnChildren(element)]
    .filter(isElement)
    .find((one) => one.getClientRects()[0]);
  return child ?? lineage(element).find((outer) => !hasNoBox(outer)) ?? element;
}
