import type { DropEffect } from '../../protocol/effects';
import { Cleanup } from '../page/cleanup';

const CURSORS = { copy: 'copy', move: 'move', link: 'alias', none: 'no-drop' };
const FEW = 100;

/** A new style makes the browser pass over all that is inside an element, and all beside it. */
function isCheapToRestyle(element: Element, around: readonly Element[]): boolean {
  if (around.some(({ children }) => children[FEW])) return false;
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_ELEMENT);
  for (let count = 0; count < FEW; count++) if (!walker.nextNode()) return true;
  return false;
}

/**
 * Captures the pointer on an element of our own, and shows the effect as that element's cursor.
 * Capture keeps frames from taking the events and the page from reacting to hover, and it spares
 * the browser its own hit test.
 */
export class Cursor {
  private readonly cleanup = new Cleanup();
  private readonly underneath = new Cleanup();
  private readonly holder: HTMLElement;
  private element: Element | undefined;
  private cursor = '';
  private isSettled = false;

  constructor(document: Document, pointerId: number) {
    this.holder = this.cleanup.div(document.documentElement, 'all:initial;position:fixed');
    try {
      this.holder.setPointerCapture(pointerId);
    } catch {
      // A synthetic event has no pointer to capture. The window's listeners still hear it.
    }
  }

  /** `elements` are those under the pointer, innermost first. */
  show(effect: DropEffect, elements: readonly Element[]): void {
    const element = elements[0];
    const cursor = CURSORS[effect];
    const hasMoved = element !== this.element;
    if (!hasMoved && cursor === this.cursor) return;
    if (cursor !== this.cursor) this.holder.style.cursor = cursor;
    this.element = element;
    this.cursor = cursor;
    this.underneath.run();
    this.isSettled = false;
    if (element && (!hasMoved || isCheapToRestyle(element, elements.slice(1)))) this.settle();
  }

  /** Once the pointer is still, Chromium takes the cursor from what is under it after all. */
  settle(): void {
    if (this.element && !this.isSettled) this.underneath.style(this.element, 'cursor', this.cursor);
    this.isSettled = true;
  }

  readonly stop = (): void => {
    this.underneath.run();
    this.cleanup.run();
  };
}
