type Styled = Element & ElementCSSInlineStyle;
type EventMap = WindowEventMap & HTMLElementEventMap;

/** Does things to the page, and undoes them all in one call. */
export class Cleanup {
  private undos: (() => void)[] = [];

  add(undo: () => void): void {
    this.undos.push(undo);
  }

  /** Listens in the capture phase by default, where the page cannot stop the event first. */
  on<Type extends keyof EventMap>(
    target: EventTarget,
    types: readonly Type[],
    listener: (event: EventMap[Type]) => void,
    capture = true,
  ): void {
    // An object of its own, or a function that two cleanups share would be added only once.
    const own = { handleEvent: listener as EventListener };
    for (const type of types) {
      target.addEventListener(type, own, { capture, passive: false });
      this.add(() => target.removeEventListener(type, own, capture));
    }
  }

  after(milliseconds: number, callback: () => void): void {
    const timer = setTimeout(callback, milliseconds);
    this.add(() => clearTimeout(timer));
  }

  /** Sets an attribute, unless the page has set it. */
  attribute(element: Element, name: string, value: string): void {
    if (element.hasAttribute(name)) return;
    element.setAttribute(name, value);
    this.add(() => element.getAttribute(name) === value && element.removeAttribute(name));
  }

  style(element: Element, property: string, value: string): void {
    const { style } = element as Styled;
    if (!style) return;
    const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
    style.setProperty(property, value, 'important');
    this.add(() => {
      if (style.getPropertyValue(property) === value) style.setProperty(property, ...before);
      if (element.getAttribute('style') === '') element.removeAttribute('style');
    });
  }

  /** Appends a new `div`. Its style goes through the CSSOM, which a strict CSP allows. */
  div(parent: Element | ShadowRoot, css: string): HTMLDivElement {
    const div = parent.ownerDocument.createElement('div');
    div.style.cssText = css;
    parent.append(div);
    this.add(() => div.remove());
    return div;
  }

  readonly run = (): void => {
    for (const undo of this.undos.splice(0).reverse()) undo();
  };
}
