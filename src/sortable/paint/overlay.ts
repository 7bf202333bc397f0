import type { Cleanup } from '../../dom/page/cleanup';
import { topLayerBox } from '../../dom/page/top-layer';
import type { Rect } from '../../protocol/geometry';
import type { Size } from '../geometry/boxes';
import type { Ruler } from '../geometry/ruler';
import { StandIn } from './stand-in';

const PLACED = 'position:absolute;left:0;top:0;margin:0;padding:0;transition:none;';
/** In a layer of its own, so that moving it paints nothing. */
const MARK = `${PLACED}will-change:transform;`;
const OUTLINE =
  'box-sizing:border-box;border:2px solid var(--sort-line-color,Highlight);border-radius:4px';

function showAt({ style }: HTMLElement, { x, y, width, height }: Rect): void {
  Object.assign(style, {
    display: 'block',
    transform: `translate(${x}px,${y}px)`,
    width: `${width}px`,
    height: `${height}px`,
  });
}

/**
 * What one drag draws over a list: the line, and stand-ins for items whose own elements cannot be
 * there. It lies outside the list, which belongs to the framework, and is kept in step with it.
 */
export class Overlay {
  private readonly clip: HTMLElement;
  private readonly content: HTMLElement;
  private readonly line: HTMLElement;
  private readonly outline: HTMLElement;

  constructor(
    readonly document: Document,
    private readonly cleanup: Cleanup,
  ) {
    this.clip = topLayerBox(document, cleanup);
    this.clip.style.overflow = 'clip';
    this.content = cleanup.div(this.clip, `${PLACED}transform-origin:0 0`);
    this.line = cleanup.div(this.content, `${MARK}background:var(--sort-line-color,Highlight)`);
    this.line.setAttribute('data-sort-line', '');
    this.outline = cleanup.div(this.content, `${MARK}${OUTLINE}`);
    this.outline.setAttribute('data-sort-outline', '');
    this.hide();
  }

  addStandIn(original: Element, size: Size): StandIn {
    const box = this.cleanup.div(this.content, `${PLACED}display:none;width:max-content`);
    return new StandIn(box, original, size);
  }

  hide(): void {
    for (const part of this.content.children) (part as HTMLElement).style.display = 'none';
  }

  /** Lines it up with a list, and clips it as that is. */
  cover({ origin, scale }: Ruler, seen: Rect): void {
    const { x, y, width, height } = seen;
    Object.assign(this.clip.style, {
      transform: `translate(${x}px,${y}px)`,
      width: `${width}px`,
      height: `${height}px`,
    });
    const shift = `translate(${origin.x - x}px,${origin.y - y}px)`;
    this.content.style.transform = `${shift} scale(${scale.x},${scale.y})`;
  }

  showLine(box: Rect): void {
    showAt(this.line, box);
  }

  /** Marks the row that would take the drop. */
  showOutline(box: Rect): void {
    showAt(this.outline, box);
  }
}
