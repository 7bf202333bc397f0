import { Cleanup } from '../../dom/page/cleanup';
import { AXES, type Axis, SIZE, union } from '../geometry/boxes';
import { spanOf } from '../geometry/flow';
import type { Picture } from '../geometry/geometry';

const SIDES = { x: ['left', 'right'], y: ['top', 'bottom'] } as const;

/** Pads the end of a list that is to hold more than it does, so that it grows or scrolls further. */
export class Room {
  private readonly cleanup = new Cleanup();
  private made: { readonly side: string; readonly extra: number } | undefined;

  constructor(private readonly list: Element) {}

  /** Says whether anything changed. `last` is the list's last row. */
  make(picture: Picture, last: Element | undefined): boolean {
    const { ruler, flow, growth, order } = picture;
    if (order.inserted.length <= order.removed.length) return this.release();
    const grown = AXES.find((axis) => (growth?.[axis] ?? 0) >= 1);
    const axis = grown ?? flow.grows;
    const isForwards = (grown ? ruler.writing : flow.sign)[axis] > 0;
    const side = `padding-${SIDES[axis][isForwards ? 1 : 0]}`;
    const extra = grown ? (growth?.[grown] ?? 0) : this.overhang(picture);
    if (this.made?.side === side && Math.abs(this.made.extra - extra) < 1) return false;
    const hadRoom = this.release();
    const added = grown ? extra : this.lacking(picture, axis, extra, last);
    if (added < 1) return hadRoom;
    // In a list that is larger than its content, padding would first use up the space that is to spare.
    const size = Number.parseFloat(ruler.style[SIZE[axis]]);
    const least = size + (ruler.style.boxSizing === 'border-box' ? added : 0);
    if (grown) this.cleanup.style(this.list, `min-${SIZE[axis]}`, `${least}px`);
    const padding = Number.parseFloat(ruler.style.getPropertyValue(side)) || 0;
    this.cleanup.style(this.list, side, `${padding + added}px`);
    this.made = { side, extra };
    return true;
  }

  release(): boolean {
    const hadRoom = !!this.made;
    this.made = undefined;
    this.cleanup.run();
    return hadRoom;
  }

  /** How much further the children reach as they are shown than as they lie. */
  private overhang({ ruler, flow, boxes, children, longer }: Picture): number {
    const lies = union(children.flatMap((child) => ruler.boxOf(child) ?? []));
    const shown = union([...boxes.values()]);
    if (longer !== undefined || !shown) return longer ?? 0;
    const start = lies ? spanOf(flow, lies, flow.grows)[1] : spanOf(flow, shown, flow.grows)[0];
    return spanOf(flow, shown, flow.grows)[1] - start;
  }

  /** The padding that holds `extra` more, as far as the list has no space to spare. */
  private lacking(
    { ruler, flow, growth }: Picture,
    axis: Axis,
    extra: number,
    last?: Element,
  ): number {
    const { style, content } = ruler;
    const scrolls = /auto|scroll/.test(axis === 'x' ? style.overflowX : style.overflowY);
    // Padding would squeeze the items of a list that can neither grow nor scroll.
    if (!scrolls && (growth || axis === 'x')) return 0;
    const [start, end] = spanOf(flow, content, axis);
    const box = last && ruler.boxOf(last);
    const lacking = Math.min(extra, (box ? spanOf(flow, box, axis)[1] : start) + extra - end);
    // Inside a border box, the padding first uses up the spare space.
    return lacking > 0 && style.boxSizing === 'border-box' ? extra : lacking;
  }
}
