import type { Point, Rect } from '../../protocol/geometry';
import type { SortableOptions } from '../options';
import type { Order } from '../order';
import type { Member } from '../plan';
import type { Row, Rows } from '../rows';
import { firstIndex } from '../search';
import { isNear, isSameSize, SIZE, union } from './boxes';
import { tableHeadedBy } from './columns';
import { estimate, isRegular, type Measured, type Stretch, slotFinder, spacesIn } from './estimate';
import { type Flow, flowOf, linesOf, spanOf } from './flow';
import type { Layout } from './layout';
import { Ruler } from './ruler';
import { sequenceOf } from './sequence';
import { layoutRootOf, Trial } from './trial';

/** A list with more rows or more elements than these is measured only near the screen. */
const LONG = { rows: 150, elements: 2000 };
/** How many rows the flow is read from. */
const SAMPLE = 64;
const MOST_KEPT_LAYOUTS = 8;

/** A row of the list or a dragged item, and where it is to be shown. */
export interface Place {
  /** In the order that is shown. */
  readonly position: number;
  /** Absent for a dragged item that has no element in this list. */
  readonly row?: Row;
  readonly guest?: Member;
  readonly box: Rect;
}

/** A list as it is shown in some order. */
export interface Picture extends Layout {
  readonly ruler: Ruler;
  readonly flow: Flow;
  readonly order: Order<Member>;
  /** In order: the items near the screen that are not hidden. */
  readonly places: readonly Place[];
  /** The children that are near the screen, items or not. */
  readonly children: readonly Element[];
  /** The part of the viewport in which the list can be seen. */
  readonly seen: Rect;
  /** Where a position is, or about where if it is far from the screen. */
  boxAt(position: number): Rect | undefined;
}

/** What the geometry needs of a list. */
interface Subject {
  readonly element: Element;
  readonly rows: Rows;
  readonly options: Pick<SortableOptions<unknown>, 'layout' | 'indicator'>;
  /** How far a slide has now taken an element. */
  slideOf(element: Element): Point;
  /** Gives the list and its children their own sizes back, and says whether any had another. */
  releaseRoom(): boolean;
}

/** The rows within a margin of what can be seen, and at least the nearest one. */
function rowsNear(
  ruler: Ruler,
  flow: Flow,
  all: readonly Row[],
  seen: Rect,
  margin: number,
): Row[] {
  const [start, end] = spanOf(flow, ruler.fromViewport(seen), flow.grows);
  // A hidden row goes by the next one that is shown.
  const spanFrom = (index: number): [number, number] => {
    let box: Rect | undefined;
    for (let n = index; !box && n < all.length; n++) box = ruler.boxOf((all[n] as Row).element);
    return box ? spanOf(flow, box, flow.grows) : [Infinity, Infinity];
  };
  const first = firstIndex(all, (_, n) => spanFrom(n)[1] >= start - margin);
  const last = firstIndex(all, (_, n) => spanFrom(n)[0] > end + margin);
  return all.slice(Math.max(0, first - 1), last + 1);
}

/** Says where a list's children would be in any order, by a trial or by an estimate. */
export class Geometry {
  private flow: Flow | undefined;
  private isLong: boolean | undefined;
  private trial: Trial | undefined;
  /** Where the children lay when the trial was made. */
  private basis = new Map<Element, Rect | undefined>();
  /** What was measured in this task, and under what conditions. One move asks several times. */
  private latest: { readonly key: string; readonly stretch: Stretch } | undefined;
  private readonly layouts = new Map<string, Layout>();

  constructor(private readonly list: Subject) {}

  /** The list's children or their contents have changed. */
  forget(): void {
    this.flow = this.isLong = this.trial = this.latest = undefined;
    this.basis.clear();
    this.layouts.clear();
  }

  /** The children have moved only because they or the list were given other sizes, which the trial knows of. */
  excuseRoom(): void {
    this.latest = undefined;
    const ruler = this.measure();
    for (const child of this.basis.keys()) this.basis.set(child, ruler.boxOf(child));
  }

  /** Rows may have moved or changed size, though the list has not. */
  remeasure(): void {
    this.latest = undefined;
  }

  measure(): Ruler {
    return new Ruler(this.list.element, this.list.slideOf);
  }

  picture(order: Order<Member>, seen: Rect): Picture {
    const stretch = this.stretchNear(seen, order);
    const { ruler, flow, rows, near, others } = stretch;
    const children = [...near.map(({ row }) => row.element), ...others];
    const layout = this.layOut(stretch, children, order);
    // The trial was made without the room, so all else must be measured without it too.
    if (!layout) {
      this.latest = undefined;
      return this.picture(order, seen);
    }

    const { boxes } = layout;
    const boxOf = ({ element }: Row): Rect | undefined =>
      boxes.get(element) ??
      union([...ruler.partsOf(element).keys()].flatMap((part) => boxes.get(part) ?? []));
    const places: Place[] = [];
    for (const { row } of near) {
      const box = !order.isRemoved(row.index) && boxOf(row);
      if (box) places.push({ row, box, position: order.positionOf(row.index) });
    }
    for (const [rank, { guest }] of order.inserted.entries()) {
      const row = guest.rowIn(rows);
      const box = row ? boxOf(row) : boxes.get(guest);
      if (box) places.push({ row, guest, box, position: order.positionOfGuest(rank) });
    }
    places.sort((a, b) => a.position - b.position);
    const boxAt = (position: number): Rect | undefined =>
      places.find((place) => place.position === position)?.box ?? slotFinder(stretch)(position);
    return { ...layout, ruler, flow, order, places, children, seen, boxAt };
  }

  private layOut(stretch: Stretch, children: Element[], order: Order<Member>): Layout | undefined {
    const { ruler, flow, rows, near } = stretch;
    const { element } = this.list;
    const { removed, inserted } = order;
    const own = inserted.flatMap(({ guest }) => guest.rowIn(rows)?.element ?? []);
    const isAtRest =
      removed.length === inserted.length &&
      own.length === inserted.length &&
      inserted.every(({ guest }, rank) => guest.index === order.positionOfGuest(rank));
    if (isAtRest) return { boxes: new Map(children.flatMap((child) => [...ruler.partsOf(child)])) };
    if (!this.needsTrial(stretch, order)) return estimate(stretch, order);

    const wanted = this.isLong && flow.wraps ? [...new Set([...children, ...own])] : children;
    const also = removed
      .flatMap(({ index }) => rows.at(index)?.element ?? [])
      .filter((row) => !wanted.includes(row));
    if (!this.trial || ![...wanted, ...also].every((child) => this.liesAsBefore(ruler, child))) {
      if (this.list.releaseRoom()) return undefined;
      const excerpt = this.isLong && !flow.wraps ? { axis: flow.along, also } : undefined;
      const items = near.map(({ row }) => row.element);
      this.trial = new Trial({ ruler, near: wanted, rows: items, excerpt });
      this.basis = new Map([...wanted, ...also].map((child) => [child, ruler.boxOf(child)]));
      this.layouts.clear();
    }
    if (!this.trial.isValid) return estimate(stretch, order);
    const key = [
      ...removed.map(({ index }) => index),
      ...inserted.map(({ at, guest }) => `${guest.id} ${guest.plan.effect} ${at}`),
    ].join();
    const layout = this.layouts.get(key) ?? this.trial.layOut(sequenceOf(element, rows, order));
    if (this.layouts.size >= MOST_KEPT_LAYOUTS) this.layouts.clear();
    this.layouts.set(key, layout);
    return layout;
  }

  private needsTrial(stretch: Stretch, order: Order<Member>): boolean {
    const { element, rows } = this.list;
    if (rows.isPartial || !this.hasLayout) return false;
    if (!this.isLong) return true;
    const dragged = Math.max(order.removed.length, order.inserted.length);
    return dragged <= LONG.rows && !tableHeadedBy(element) && !isRegular(stretch, order);
  }

  /** A list has none while it is hidden, or in jsdom. */
  private get hasLayout(): boolean {
    return layoutRootOf(this.list.element).getClientRects().length > 0;
  }

  private liesAsBefore(ruler: Ruler, child: Element): boolean {
    const [was, now] = [this.basis.get(child), ruler.boxOf(child)];
    return was && now
      ? isNear(was, now) && isSameSize(was, now)
      : this.basis.has(child) && was === now;
  }

  private readFlow(ruler: Ruler): Flow {
    const { rows, options } = this.list;
    const shown: Measured[] = [];
    for (const row of rows.all) {
      const box = ruler.boxOf(row.element);
      if (box && shown.push({ row, box }) === SAMPLE) break;
    }
    const lastRow = rows.all.findLast(({ element }) => ruler.boxOf(element));
    const isAlone = shown.length === 1 && !rows.isPartial && this.hasLayout;
    const only = isAlone ? lastRow?.element : undefined;
    const trial = only && new Trial({ ruler, near: [only], rows: [only] });
    if (only && trial?.isValid) {
      const pair = trial.pairOf(only);
      return flowOf(pair, pair[1], ruler.writing, options.layout);
    }
    const boxes = shown.map(({ box }) => box);
    return flowOf(boxes, lastRow && ruler.boxOf(lastRow.element), ruler.writing, options.layout);
  }

  /** All of a short list. Of a long one, what is on the screen or could slide onto it. */
  private stretchNear(seen: Rect, order: Order<Member>): Stretch {
    const { element, rows } = this.list;
    const ruler = this.measure();
    this.flow ??= this.readFlow(ruler);
    this.isLong ??=
      rows.all.length > LONG.rows ||
      layoutRootOf(element).getElementsByTagName('*').length > LONG.elements;
    const { flow } = this;
    const sizeOf = (list: readonly { guest: Member }[]): number =>
      list.reduce((sum, { guest }) => sum + guest.size[SIZE[flow.grows]], 0);
    const margin = Math.max(sizeOf(order.removed), sizeOf(order.inserted)) * 1.5;
    const isExcerpt = this.isLong || rows.isPartial;
    const key = JSON.stringify([margin, seen, ruler.bounds, ruler.origin]);
    if (isExcerpt && this.latest?.key === key) return this.latest.stretch;

    const all = isExcerpt ? rowsNear(ruler, flow, rows.all, seen, margin) : rows.all;
    const near = all.flatMap((row) => {
      const box = ruler.boxOf(row.element);
      return box ? { row, box } : [];
    });
    const lines = linesOf(flow, near);
    const others = rows.othersAround(all);
    const stretch = { ruler, flow, rows, near, others, lines, spaces: spacesIn(flow, lines) };
    this.latest = { key, stretch };
    // Under a line no row moves, so the next move need not measure them again.
    if (this.list.options.indicator !== 'line') queueMicrotask(() => this.remeasure());
    return stretch;
  }
}
