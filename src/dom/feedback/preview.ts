import type { DropEffect } from '../../protocol/effects';
import type { Point, Rect } from '../../protocol/geometry';
import type { Cleanup } from '../page/cleanup';
import { boundsOf, clamp, fromScene } from '../page/coordinates';
import { prefersStillness, raise, topLayerBox } from '../page/top-layer';
import { isElement, topDocument } from '../page/tree';
import type { Source } from '../registered';
import { surround } from './copy/surroundings';
import { likenessOf } from './likeness';

/** What follows the pointer. It is placed over its source once, and from then on only shifted. */
export class DragPreview {
  readonly box: HTMLElement;
  /** The document that it is shown in: the app's own, if the source is in a frame of that. */
  private readonly document: Document;
  private readonly origin: Point;
  private readonly home: Rect;
  /** The part of the box that is seen, and the transform that puts it at the start. */
  content: Element;
  private rest = '';
  private shift: Point = { x: 0, y: 0 };
  /** Whether a pointer holds it. Otherwise it is only shown near where the drag is. */
  isHeld = false;

  constructor(
    private readonly source: Source,
    origin: Point,
    private readonly cleanup: Cleanup,
  ) {
    const { element, options } = source;
    this.document = topDocument(element.ownerDocument, document);
    this.origin = fromScene(this.document, origin);
    this.home = boundsOf(element, this.document);
    const { preview = element } = options;
    const copied = isElement(preview) && preview.isConnected ? preview : undefined;
    const likeness = copied && likenessOf(copied, this.document);
    this.box = topLayerBox(this.document, cleanup);
    this.showEffect('none');
    this.content = this.box;
    if (!likeness) surround(this.box, element);

    const made = typeof preview === 'function' ? preview(this.box) : (likeness?.element ?? preview);
    if (isElement(made) && !this.box.contains(made)) {
      this.box.append(made);
      cleanup.add(() => made.remove());
    } else if (typeof made === 'function') cleanup.add(made as () => void);
    likeness?.afterMount();

    if (likeness && copied === element) this.fit(likeness.copy);
    else this.anchor();
    this.box.style.transform = this.transform(this.shift);
  }

  showEffect(effect: DropEffect): void {
    this.box.setAttribute('data-drag-preview', effect);
    // A target may have opened a popover in a shadow root, whose events do not come out.
    if (effect !== 'none') raise(this.box);
  }

  follow(scenePoint: Point): void {
    const { axis, grid = 0, within } = this.source.options;
    const point = fromScene(this.document, scenePoint);
    const rects = within && [
      boundsOf(within, this.document),
      boundsOf(this.content, this.document),
    ];
    const along = (at: 'x' | 'y', size: 'width' | 'height'): number => {
      const step = typeof grid === 'number' ? grid : grid[at];
      const free = axis && axis !== at ? 0 : point[at] - this.origin[at];
      const snapped = step ? Math.round(free / step) * step : free;
      const [limits, now] = rects ?? [];
      if (!limits || !now) return snapped;
      const least = limits[at] - now[at] + this.shift[at];
      return clamp(snapped, least, least + limits[size] - now[size]);
    };
    this.shift = { x: along('x', 'width'), y: along('y', 'height') };
    this.box.style.transform = this.transform(this.shift);
  }

  /** Hides it, and returns where it was in its source's viewport. */
  hide(): Rect {
    const bounds = boundsOf(this.content, this.source.element.ownerDocument);
    this.box.style.display = 'none';
    return bounds;
  }

  /** Glides to where the source now is, or fades if that is gone, and then cleans up. */
  goHome(element: Element): void {
    const { box, home, cleanup } = this;
    const { animation } = this.source.options;
    const { duration = 200, easing = 'ease-out' } = animation || {};
    if (animation === false || prefersStillness()) {
      cleanup.run();
      return;
    }
    box.style.display = '';
    const now = element.getClientRects().length > 0 && boundsOf(element, this.document);
    const end = now
      ? { transform: this.transform({ x: now.x - home.x, y: now.y - home.y }) }
      : { opacity: 0 };
    const glide = box.animate(end, { duration, easing, fill: 'forwards' });
    // An animation that holds its last frame keeps its element alive.
    cleanup.add(() => glide.cancel());
    // Not the animation's own event, which a hidden page never gets.
    cleanup.after(duration, cleanup.run);
  }

  private transform({ x, y }: Point): string {
    return `translate(${x}px,${y}px) ${this.rest}`;
  }

  /** Lays a likeness exactly over its source, whatever has scaled or turned that. */
  private fit(copy: Element): void {
    const { home, origin } = this;
    this.content = copy;
    const box = this.box.getBoundingClientRect();
    const drawn = this.content.getBoundingClientRect();
    const scaleX = drawn.width ? home.width / drawn.width : 1;
    const scaleY = drawn.height ? home.height / drawn.height : 1;
    const offset = this.source.options.previewOffset;
    const x = (offset ? origin.x - offset.x : home.x) - box.x - (drawn.x - box.x) * scaleX;
    const y = (offset ? origin.y - offset.y : home.y) - box.y - (drawn.y - box.y) * scaleY;
    // A layer between pixels is blurred, so the layout takes the fraction, as the source's did.
    const [left, top] = [Math.floor(x), Math.floor(y)];
    this.box.style.padding = `${(y - top) / scaleY}px 0 0 ${(x - left) / scaleX}px`;
    this.rest = `translate(${left}px,${top}px) scale(${scaleX},${scaleY})`;
  }

  /** Holds the user's preview by shares of its size, which an image or a component gets later. */
  private anchor(): void {
    const { home, origin } = this;
    const offset = this.source.options.previewOffset;
    const share = (at: 'x' | 'y', size: number): string =>
      offset ? `${-offset[at]}px` : `${((home[at] - origin[at]) / (size || 1)) * 100}%`;
    const grip = `${share('x', home.width)},${share('y', home.height)}`;
    this.rest = `translate(${origin.x}px,${origin.y}px) translate(${grip})`;
  }
}
