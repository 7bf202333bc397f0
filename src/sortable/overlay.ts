import { likenessOf } from '../dom/internal';
import type { Cleanup } from '../dom/page/cleanup';
import { topLayerBox } from '../dom/page/top-layer';
import type { Point, Rect } from '../protocol/geometry';
import { type Ruler, SIZE } from './ruler';

const PLACED = 'position:absolute;left:0;top:0;margin:0;padding:0;';
const LINE_WIDTH = 2;

/**
 * What one drag draws over a list: the line, and stand-ins for items whose own elements cannot be
 * there. It lies outside the list, which belongs to the framework, and is kept in step with it.
 */
export class Overlay {
  private readonly clip: HTMLElement;
  private readonly content: HTMLElement;
  private readonly line: HTMLElement;

  constructor(
    readonly document: Document,
    private readonly cleanup: Cleanup,
  ) {
    this.clip = topLayerBox(document, cleanup);
    this.clip.style.overflow = 'clip';
    this.content = cleanup.div(this.clip, `${PLACED}transform-origin:0 0`);
    this.line = cleanup.div(this.content, `${PLACED}background:var(--sort-line-color,Highlight)`);
    this.line.setAttribute('data-sort-line', '');
    this.hide();
  }

  addStandIn(original: Element): HTMLElement {
    const standIn = this.cleanup.div(this.content, `${PLACED}display:none;width:max-content`);
    // Its outline follows this.
    standIn.style.borderRadius = getComputedStyle(original).borderRadius;
    standIn.append(likenessOf(original).element);
    return standIn;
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

  showStandIn(standIn: HTMLElement, at: Point, state: 'hover' | 'keyboard' | 'pending'): void {
    standIn.setAttribute('data-sort-stand-in', state);
    Object.assign(standIn.style, {
      display: 'block',
      transform: `translate(${at.x}px,${at.y}px)`,
      opacity: state === 'hover' ? 'var(--sort-stand-in-opacity,0.4)' : '',
      // The focus is on an element that cannot be seen.
      outline: state === 'keyboard' ? '2px solid' : '',
    });
  }

  /** Draws the line along the leading edge of a box. */
  showLine(ruler: Ruler, box: Rect): void {
    const { along } = ruler;
    const edge = { ...box, [along]: box[along] - LINE_WIDTH / 2, [SIZE[along]]: LINE_WIDTH };
    const { x, y, width, height } = ruler.mirror(edge);
    Object.assign(this.line.style, {
      display: 'block',
      transform: `translate(${x}px,${y}px)`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }
}
