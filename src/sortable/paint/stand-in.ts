import { likenessOf } from '../../dom/internal';
import type { Rect } from '../../protocol/geometry';
import { isSameSize, type Size } from '../geometry/boxes';

export type Likeness = ReturnType<typeof likenessOf>;

/** A picture of an item, for where its own element cannot be. */
export class StandIn {
  private readonly original: Likeness;
  private shown: Likeness | undefined;
  private isResized = false;

  constructor(
    readonly element: HTMLElement,
    source: Element,
    /** The size that its item had at the lift. */
    readonly size: Size,
  ) {
    // Its outline follows this.
    element.style.borderRadius = getComputedStyle(source).borderRadius;
    this.original = likenessOf(source);
  }

  /** `look` is the item as it is laid out at that size. With none, it is stretched or cut to fit. */
  show(box: Rect, state: 'hover' | 'keyboard' | 'pending', look = this.original): void {
    const { element, original } = this;
    element.setAttribute('data-sort-stand-in', state);
    Object.assign(element.style, {
      display: 'block',
      transform: `translate(${box.x}px,${box.y}px)`,
      opacity: state === 'hover' ? 'var(--sort-stand-in-opacity,0.4)' : '',
      // The focus is on an element that cannot be seen.
      outline: state === 'keyboard' ? '2px solid' : '',
    });
    if (look === original && (this.isResized || !isSameSize(box, this.size))) this.resize(box);
    if (look === this.shown) return;
    this.shown = look;
    element.replaceChildren(look.element);
    look.afterMount();
  }

  private resize({ width, height }: Size): void {
    const { style } = this.original.element as HTMLElement;
    const styles = {
      'box-sizing': 'border-box',
      overflow: 'clip',
      'min-width': '0',
      'max-width': 'none',
      width: `${width}px`,
      height: `${height}px`,
    };
    for (const [name, value] of Object.entries(styles)) style.setProperty(name, value, 'important');
    this.isResized = true;
  }
}
