import type { SortableOptions } from './options';
import type { Row } from './rows';

function isStop(element: Element): boolean {
  // Not a selector, which in thousands of rows is much slower.
  const { localName } = element;
  const isControl = localName === 'button' || (localName === 'a' && element.hasAttribute('href'));
  return isControl || element.hasAttribute('tabindex');
}

/** Lets Tab reach rows that are no sources yet. A source does that for itself. */
export class TabStops {
  private marked = new Set<Element>();

  /** Keeps just these rows reachable. One that has become a source keeps what it was given. */
  mark(rows: readonly Row[], { handle, keyboard, disabled }: SortableOptions<unknown>): void {
    const former = this.marked;
    this.marked = new Set();
    for (const { element } of keyboard === false || disabled ? [] : rows) {
      const stop = handle ? element.querySelector(handle) : element;
      if (!stop) continue;
      if (!former.delete(stop)) {
        if (isStop(stop)) continue;
        stop.setAttribute('tabindex', '0');
      }
      this.marked.add(stop);
    }
    for (const stop of former) {
      if (stop.getAttribute('tabindex') === '0') stop.removeAttribute('tabindex');
    }
  }

  get isInUse(): boolean {
    return this.marked.size > 0;
  }
}
