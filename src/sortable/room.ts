import { Cleanup } from '../dom/page/cleanup';
import type { Row } from './rows';
import { endOf, pixels, type Ruler, SIZE } from './ruler';

/** Pads the end of a list that is to hold more than it does, as far as it has no room to spare. */
export class Room {
  private readonly cleanup = new Cleanup();
  private extra = 0;

  constructor(private readonly element: Element) {}

  make(extra: number, ruler: Ruler, last: Row | undefined): void {
    if (Math.abs(extra - this.extra) < 1) return;
    this.extra = extra;
    this.cleanup.run();
    const { grows, style, content, flip } = ruler;
    // Padding would squeeze the items of a row that cannot scroll.
    if (extra <= 0 || (grows === 'x' && !/auto|scroll/.test(style.overflowX))) return;
    const used = last ? endOf(ruler.boxOf(last), grows) : content[grows];
    const lacking = Math.min(extra, used + extra - content[grows] - content[SIZE[grows]]);
    if (lacking <= 0) return;
    const sides = grows === 'x' ? ['left', 'right'] : ['top', 'bottom'];
    const padding = `padding-${sides[flip[grows] < 0 ? 0 : 1]}`;
    // Inside a border box, the padding first uses up the spare room.
    const added = style.boxSizing === 'border-box' ? extra : lacking;
    this.cleanup.style(
      this.element,
      padding,
      `${pixels(style.getPropertyValue(padding)) + added}px`,
    );
  }

  release(): void {
    this.extra = 0;
    this.cleanup.run();
  }
}
