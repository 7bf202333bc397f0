import { Cleanup } from '../dom/page/cleanup';
import { originOf } from '../dom/page/events';
import { defineFormat, type Format } from '../protocol/formats';

/**
 * The picture, link or other element of this page that a drag of the browser's began at. A drag
 * from anywhere else does not offer it.
 *
 * @example
 * dropTarget(inbox, {
 *   accepts: [accept(files, upload)],
 *   canAccept: (drag) => !drag.peek(draggedElement), // not the page's own pictures
 * });
 */
export const draggedElement: Format<Element> = /* @__PURE__ */ defineFormat(
  'application/x-dragchart-element',
);

/** Remembers where the browser's drag began, while one that began in this page lasts. */
export class PageDrag {
  private readonly cleanup = new Cleanup();
  private start: { readonly event: DragEvent; readonly element: Element } | undefined;

  get element(): Element | undefined {
    return this.start?.event.defaultPrevented ? undefined : this.start?.element;
  }

  readonly begin = (event: DragEvent): void => {
    const { cleanup } = this;
    const element = originOf(event);
    cleanup.run();
    if (!element) return;
    this.start = { event, element };
    cleanup.add(() => {
      this.start = undefined;
    });
    cleanup.on(element, ['dragend'], cleanup.run);
    // An element that has left the page may get no `dragend`.
    cleanup.on(element.ownerDocument, ['pointermove'], ({ buttons }) => buttons || cleanup.run());
  };

  readonly forget = this.cleanup.run;
}
