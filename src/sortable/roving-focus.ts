import { Cleanup } from '../dom/page/cleanup';
import { boundsOf, middleOf } from '../dom/page/coordinates';
import { originOf } from '../dom/page/events';
import type { List } from './plan';
import type { Row } from './rows';

const ARROWS: Record<string, readonly [x: number, y: number]> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};
/** An arrow looks no further than this many rows either way. */
const MOST_NEIGHBOURS = 100;

/** The `tabindex` that an element had before it left the tab order. It may change lists meanwhile. */
const formerIndexes = /* @__PURE__ */ new WeakMap<Element, string | null>();

function skip(handle: Element): void {
  const former = handle.getAttribute('tabindex');
  if (former === '-1') return;
  formerIndexes.set(handle, former);
  handle.setAttribute('tabindex', '-1');
}

function restore(handle: Element): void {
  const former = formerIndexes.get(handle);
  formerIndexes.delete(handle);
  if (former === null) handle.removeAttribute('tabindex');
  else if (former !== undefined) handle.setAttribute('tabindex', former);
}

const isShown = (handle: Element): boolean =>
  handle.checkVisibility?.() !== false && !handle.matches(':disabled');

/** The nearest of some rows that lies wholly in a direction, preferring those in line. */
function nearest(
  from: Row,
  rows: readonly Row[],
  [x, y]: readonly [number, number],
): Row | undefined {
  const own = boundsOf(from.element);
  const start = middleOf(own);
  let best: Row | undefined;
  let least = Infinity;
  for (const row of rows) {
    const box = boundsOf(row.element);
    const end = middleOf(box);
    const advance = (end.x - start.x) * x + (end.y - start.y) * y;
    const gap = advance - (x ? own.width + box.width : own.height + box.height) / 2;
    const aside = x ? Math.abs(box.y - own.y) : Math.abs(box.x - own.x);
    const isLevel = y || aside < Math.max(own.height, box.height) / 2;
    // Rows may overlap a little, to share a border. A column's rows may differ in width.
    const cost = Math.round(gap) * 1000 + aside;
    if (advance > 0 && gap > -4 && isLevel && cost < least) [best, least] = [row, cost];
  }
  return best;
}

/** With `singleTabStop`, leaves one row in the tab order, and has arrows lead to the others. */
export class RovingFocus {
  private handles = new Map<Row, HTMLElement>();
  private readonly listening = new Cleanup();
  /** The id of the row that had the focus last. */
  private currentId: string | undefined;

  constructor(private readonly list: List) {}

  /** Before sources come and go, so that each finds the `tabindex` that it gave. */
  read(): void {
    const { rows, options, element } = this.list;
    const { singleTabStop, keyboard, disabled, handle } = options;
    const former = this.handles;
    this.handles = new Map();
    for (const row of singleTabStop && keyboard !== false && !disabled ? rows.all : []) {
      const stop = handle ? row.element.querySelector(handle) : row.element;
      if (stop) this.handles.set(row, stop as HTMLElement);
    }
    for (const [row, stop] of former) if (this.handles.get(row) !== stop) restore(stop);
    this.listening.run();
    if (!this.handles.size) return;
    this.listening.on(element, ['focusin'], (event) => this.followFocus(event));
    this.listening.on(element, ['keydown'], (event) => this.moveFocus(event), false);
    // A style may have hidden the tab stop since.
    this.listening.on(
      element.ownerDocument,
      ['keydown'],
      ({ key }) => key === 'Tab' && this.mark(),
    );
  }

  /** After sources have come and gone. */
  mark(): void {
    const all = [...this.handles];
    const [current] =
      all.find(([{ id }, handle]) => id === this.currentId && isShown(handle)) ??
      all.find(([, handle]) => isShown(handle)) ??
      all[0] ??
      [];
    for (const [row, handle] of all) (row === current ? restore : skip)(handle);
  }

  private rowOf(event: Event): Row | undefined {
    return event.composedPath().flatMap((node) => this.list.rows.of(node as Node) ?? [])[0];
  }

  private followFocus(event: Event): void {
    this.currentId = this.rowOf(event)?.id ?? this.currentId;
    this.mark();
  }

  private moveFocus(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
    const from = this.rowOf(event);
    if (!from || originOf(event) !== this.handles.get(from)) return;
    if (altKey || ctrlKey || metaKey || shiftKey || defaultPrevented) return;
    const next = this.rowFor(key, from);
    if (!next) return;
    event.preventDefault();
    this.handles.get(next)?.focus();
  }

  private rowFor(key: string, from: Row): Row | undefined {
    const rows = [...this.handles.keys()];
    const canFocus = (row: Row): boolean => isShown(this.handles.get(row) as Element);
    if (key === 'Home') return rows.find(canFocus);
    if (key === 'End') return rows.findLast(canFocus);
    const arrow = ARROWS[key];
    const at = rows.indexOf(from);
    const near = rows.slice(Math.max(0, at - MOST_NEIGHBOURS), at + MOST_NEIGHBOURS);
    return arrow && nearest(from, near.filter(canFocus), arrow);
  }
}
