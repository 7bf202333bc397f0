import { likenessOf } from '../../dom/internal';
import { isElement } from '../../dom/page/tree';
import type { Point, Rect } from '../../protocol/geometry';
import type { Likeness } from '../paint/stand-in';
import { Member } from '../plan';
import {
  AXES,
  type Axis,
  isNear,
  isSameSize,
  median,
  minus,
  partsOf,
  SIZE,
  shifted,
  union,
  ZERO,
} from './boxes';
import { bodyRowsOf } from './columns';
import { copiesWhole, copyOf, isOpaque } from './copy';
import type { Layout } from './layout';
import type { Ruler } from './ruler';
import type { Entry } from './sequence';

/** Leaving children out in twelves keeps `:nth-child` rules for every 2nd, 3rd, 4th and 6th. */
const PERIOD = 12;
const OUT_OF_FLOW = { position: 'fixed', inset: '0 auto auto 0', margin: '0' };

const copiedRoots = /* @__PURE__ */ new WeakSet<Node>();

/** Whether a mutation is only a trial's coming or going. */
export function isTrial({ addedNodes, removedNodes }: MutationRecord): boolean {
  return copiedRoots.has((addedNodes[0] ?? removedNodes[0]) as Node);
}

/** The list, or what around it lays its children out, as a table does for a `tbody`. */
export function layoutRootOf(list: Element): Element {
  const { display, gridTemplateColumns, gridTemplateRows } = getComputedStyle(list);
  const isPart =
    /^(table-|contents$|inline$)/.test(display) ||
    `${gridTemplateColumns}${gridTemplateRows}`.includes('subgrid');
  return isPart && list.parentElement ? layoutRootOf(list.parentElement) : list;
}

function force(element: Element, styles: Record<string, string>): void {
  for (const [name, value] of Object.entries(styles)) {
    (element as HTMLElement).style.setProperty(name, value, 'important');
  }
}

/** What a trial is to copy. */
export interface TrialScope {
  readonly ruler: Ruler;
  /** The children whose places are wanted. */
  readonly near: readonly Element[];
  /** Those of them that are items. */
  readonly rows: readonly Element[];
  /** For a long list on one line: its axis, and the few children to copy beside the near ones. */
  readonly excerpt?: { readonly axis: Axis; readonly also: readonly Element[] };
}

/**
 * Has the browser lay a list out in other orders. A copy of the list is put next to it, where the
 * same style rules apply, measured, and taken away again before anything else can run or be drawn.
 */
export class Trial {
  /** The copy lies as the list does, and its order decides where its children go. */
  readonly isValid: boolean;
  private readonly ruler: Ruler;
  private readonly root: Element;
  private readonly rootBox: Rect;
  private readonly rootCopy: Element;
  private readonly copies = new Map<Node, Node>();
  private readonly originals = new Map<Node, Node>();
  private readonly guests = new Map<Member, { copy: Element; look?: Likeness; box?: Rect }>();
  private readonly bodyRows: Map<Element, Element>[];
  /** What the list has and its copy lacks, such as `:hover`, as a difference for each box. */
  private readonly errors = new Map<Element, Rect>();
  /** The copy's boxes in the order that the list has now. */
  private current = new Map<Element | Member, Rect>();
  private offset = ZERO;
  private size: Rect = { x: 0, y: 0, width: 0, height: 0 };

  constructor(private readonly scope: TrialScope) {
    const { ruler, near, excerpt } = scope;
    const { list } = ruler;
    this.ruler = ruler;
    this.root = layoutRootOf(list);
    this.rootBox = this.sizeOf(this.root);
    this.rootCopy = copyOf(this.root, this.copies, list);
    copiedRoots.add(this.rootCopy);
    const children = excerpt ? [...near, ...excerpt.also] : list.children;
    for (const child of children) copyOf(child, this.copies);
    for (const [original, copy] of this.copies) this.originals.set(copy, original);
    this.bodyRows = bodyRowsOf(list).filter((row) => [...row.keys()].every(this.has));
    const { padding } = getComputedStyle(this.root);
    force(this.rootCopy, { ...OUT_OF_FLOW, padding });
    this.isValid = this.has(list) && !isOpaque(list) && this.inPage(() => this.calibrate());
  }

  layOut(entries: readonly Entry[]): Layout {
    return this.inPage(() => {
      const boxes = new Map<Element | Member, Rect>();
      const looks = new Map<Member, Likeness>();
      const measured = this.measure(entries);
      for (const [key, box] of measured) {
        const error = key instanceof Member ? undefined : this.errors.get(key);
        const width = box.width + (error?.width ?? 0);
        const height = box.height + (error?.height ?? 0);
        boxes.set(key, shifted({ ...box, width, height }, error ?? this.offset));
        const look = key instanceof Member && this.lookOf(key, box);
        if (look) looks.set(key as Member, look);
      }
      const { width, height } = this.sizeOf(this.rootCopy);
      const growth = { x: width - this.size.width, y: height - this.size.height };
      return { boxes, looks, growth, resized: this.resizedIn(measured) };
    });
  }

  /** Where two rows like this one would lie, which tells the flow of a list that has only one. */
  pairOf(row: Element): Rect[] {
    return this.inPage(() => {
      this.measure([row, row]);
      return [...this.listCopy.children].flatMap((copy) => this.boxOf(copy) ?? []);
    });
  }

  private readonly has = (node: Node): boolean => this.copies.has(node);

  private get listCopy(): Element {
    return this.copies.get(this.ruler.list) as Element;
  }

  private inPage<T>(work: () => T): T {
    this.root.after(this.rootCopy);
    try {
      return work();
    } finally {
      this.rootCopy.remove();
      // So that it next comes in empty, and its children are styled only once.
      this.listCopy.replaceChildren();
    }
  }

  private sizeOf(element: Element): Rect {
    return this.ruler.fromViewport(element.getBoundingClientRect());
  }

  private boxOf(copy: Element): Rect | undefined {
    return union(partsOf(copy).map(([, rect]) => this.ruler.fromViewport(rect)));
  }

  /** Gives the copy the list's size, and finds how its children's boxes differ from the list's. */
  private calibrate(): boolean {
    const { ruler, near, rows, excerpt } = this.scope;
    const nodes = [...ruler.list.childNodes];
    this.arrange(nodes);
    const [inline, block] = /-(rl|lr)$/.test(ruler.style.writingMode) ? [...AXES].reverse() : AXES;
    for (const axis of [inline, block] as Axis[]) {
      if (axis !== excerpt?.axis) this.matchSize(SIZE[axis], axis === block);
    }
    this.size = this.sizeOf(this.rootCopy);
    this.current = this.read();
    for (const [part, box] of near.flatMap((child) => [...ruler.partsOf(child)])) {
      const copy = this.current.get(part);
      const sizes = copy && { width: box.width - copy.width, height: box.height - copy.height };
      if (sizes) this.errors.set(part, { ...minus(box, copy), ...sizes });
    }
    const errors = [...this.errors.values()];
    this.offset = { x: median(errors.map(({ x }) => x)), y: median(errors.map(({ y }) => y)) };
    const alike = errors.filter(
      (error, n) =>
        isNear(error, errors[n - 1] ?? error, 2) &&
        isNear({ x: error.width, y: error.height }, ZERO, 2),
    );
    if (alike.length < errors.length * 0.6) return false;

    // Rows that the app places itself, by coordinates or by grid lines, stay where they are.
    const [first, second] = rows;
    if (!first || !second) return true;
    const where = (): Point => this.boxOf(this.copies.get(second) as Element) ?? ZERO;
    const was = where();
    this.arrange(nodes.map((node) => (node === first ? second : node === second ? first : node)));
    return !isNear(was, where());
  }

  /** A size that the copy comes to by itself is left free to change. Any other is the parent's doing. */
  private matchSize(name: 'width' | 'height', isBlockSize: boolean): void {
    const { rootCopy } = this;
    const lacking = (): number => this.rootBox[name] - this.sizeOf(rootCopy)[name];
    if (Math.abs(lacking()) < 0.5) return;
    const { [name]: length, overflow } = getComputedStyle(this.root);
    // One that is stretched, as the columns of a board are, still grows with what it holds.
    if (isBlockSize && overflow === 'visible' && lacking() > 0) {
      force(rootCopy, { [`min-${name}`]: length });
      return;
    }
    force(rootCopy, { [name]: length, [`min-${name}`]: '0', [`max-${name}`]: 'none' });
    // The computed size of a content box leaves out its scrollbar.
    if (Math.abs(lacking()) > 1) force(rootCopy, { [name]: `calc(${length} + ${lacking()}px)` });
  }

  private measure(entries: readonly Entry[]): Map<Element | Member, Rect> {
    this.arrange(entries);
    return this.read();
  }

  /** Puts the copy's children in an order. */
  private arrange(entries: readonly Entry[]): void {
    const { list } = this.ruler;
    const children = list.ownerDocument.createDocumentFragment();
    let skipped = 0;
    function fill(): void {
      for (let count = skipped && ((skipped - 1) % PERIOD) + 1; count > 0; count--) {
        force(children.appendChild(list.ownerDocument.createElement('div')), { display: 'none' });
      }
      skipped = 0;
    }
    for (const entry of entries) {
      const copy = entry instanceof Member ? this.guestCopy(entry) : this.copies.get(entry);
      if (copy) fill();
      else if (isElement(entry)) skipped++;
      if (copy && copy.parentNode !== children) children.append(copy);
      else if (copy || !(skipped || isElement(entry))) children.append(copyOf(entry as Node));
    }
    fill();
    this.listCopy.replaceChildren(children);
    const ranks = new Map(entries.map((entry, rank) => [entry, rank]));
    for (const row of this.bodyRows) {
      const byHeader = [...row].sort(([, a], [, b]) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
      for (const [cell] of byHeader) {
        const copy = this.copies.get(cell) as Element;
        copy.parentNode?.append(copy);
      }
    }
    // New elements would begin the page's entry animations.
    for (const animation of this.rootCopy.getAnimations({ subtree: true })) animation.cancel();
  }

  private read(): Map<Element | Member, Rect> {
    const { ruler, root } = this;
    const corner = ruler.cornerOf(this.rootCopy.getBoundingClientRect());
    const start = root === ruler.list ? ZERO : ruler.cornerOf(this.rootBox);
    const inList = (rect: Rect): Rect => shifted(ruler.fromViewport(rect, corner), start);
    const boxes = new Map<Element | Member, Rect>();
    const { near, excerpt } = this.scope;
    for (const child of [...near, ...(excerpt?.also ?? [])]) {
      const copy = this.copies.get(child) as Element;
      for (const [part, rect] of copy.isConnected ? partsOf(copy) : []) {
        boxes.set(this.originals.get(part) as Element, inList(rect));
      }
    }
    for (const [member, { copy }] of this.guests) {
      const rect = copy.isConnected && union(partsOf(copy).map(([, part]) => part));
      if (rect) boxes.set(member, inList(rect));
    }
    return boxes;
  }

  /** Its own element, as this list's rules style it. One of another kind goes by this list's rows. */
  private guestCopy(member: Member): Element {
    const known = this.guests.get(member);
    if (known) return known.copy;
    const [row] = this.scope.rows;
    const model = this.isAkin(member) ? member.model : row;
    const copy = model ? copyOf(model) : this.ruler.list.ownerDocument.createElement('div');
    const { width, height } = member.size;
    if (!model) force(copy, { width: `${width}px`, height: `${height}px` });
    copy.removeAttribute('data-dragging');
    this.guests.set(member, { copy });
    return copy;
  }

  private isAkin({ model }: Member): boolean {
    const [row = model] = this.scope.rows;
    return !!model && model.localName === row?.localName;
  }

  /** If one box changes its size then all are given, since the others may take theirs from it. */
  private resizedIn(boxes: ReadonlyMap<Element | Member, Rect>): Map<Element, Point> | undefined {
    const changes = [...this.errors.keys()].flatMap((part): [Element, Point][] => {
      const [was, box] = [this.current.get(part), boxes.get(part)];
      return was && box ? [[part, { x: box.width - was.width, y: box.height - was.height }]] : [];
    });
    if (changes.every(([, by]) => isNear(by, ZERO))) return undefined;
    // One that breaks across lines or columns has no one size.
    const isWhole = (element: Element): boolean => element.getClientRects().length === 1;
    return new Map(
      changes.filter(([part]) => isWhole(part) && isWhole(this.copies.get(part) as Element)),
    );
  }

  private lookOf(member: Member, box: Rect): Likeness | undefined {
    const guest = this.guests.get(member);
    const { standIn, model } = member;
    if (!guest || !standIn || isSameSize(standIn.size, box)) return undefined;
    if (guest.box && isSameSize(guest.box, box)) return guest.look;
    guest.box = box;
    const isWhole = model?.isConnected && this.isAkin(member) && copiesWhole(model);
    guest.look = isWhole ? likenessOf(guest.copy) : undefined;
    return guest.look;
  }
}
