import { Cleanup } from '../dom/page/cleanup';
import type { Effect } from '../protocol/effects';
import type { Rect } from '../protocol/geometry';
import type { SortChange } from './change';
import type { Size } from './geometry/boxes';
import { copyOf } from './geometry/copy';
import type { SortableOptions } from './options';
import { Overlay } from './paint/overlay';
import type { StandIn } from './paint/stand-in';
import type { Pins } from './pins';
import type { Row, Rows } from './rows';

/** A larger selection leaves room for all its items, and draws only this many. */
const MOST_STAND_INS = 12;

/** What a plan needs of a list that it touches. */
export interface List {
  readonly id: string;
  readonly element: Element;
  readonly rows: Rows;
  readonly options: SortableOptions<unknown>;
  readonly items: readonly unknown[];
  readonly pins: Pins;
  indexOf(item: unknown, hint?: number): number;
  /** An index as a change gives it. In a tree that is among the item's siblings. */
  reportedIndex(index: number): number;
  /** Shows the plan from now on, or no longer. */
  join(plan: Plan): void;
  part(plan: Plan): void;
  render(): void;
}

/** An item next to a place, and its index in the list, or -1. */
export interface Anchor {
  readonly item: unknown;
  index: number;
}

/** How a tree shows the depth of a plan's place. */
export interface Nesting {
  readonly depth: number;
  /** How far from the tree's start the place is indented, and how much further than a row is now. */
  readonly inset: number;
  shiftOf(member: Member): number;
  /** The row that the place's line lies along, by its index or as a pending item, and which edge. */
  readonly edge:
    | { readonly index?: number; readonly member?: Member; readonly side: 'top' | 'bottom' }
    | undefined;
}

let made = 0;

/** One dragged item. */
export class Member {
  readonly id = ++made;
  /** The member that it is inside, as a tree's rows can be, or else itself. */
  root: Member = this;
  standIn: StandIn | undefined;
  /** Its element as it was at the lift, for when that has been unmounted. */
  copy: Element | undefined;
  /** Where in the viewport its next slide sets out from. */
  flight: Rect | undefined;
  /** Where it was seen when a key took it out of a list. */
  leftFrom: Rect | undefined;

  constructor(
    readonly plan: Plan,
    readonly item: unknown,
    /** Where it is in the list that it comes from, or -1. */
    public index: number,
    public size: Size,
  ) {}

  /** It goes along only because it is inside another. */
  get isCarried(): boolean {
    return this.root !== this;
  }

  /** Where in the viewport its stand-in is, if that is shown. */
  get standInRect(): Rect | undefined {
    const rect = this.standIn?.element.getBoundingClientRect();
    return rect?.width ? rect : undefined;
  }

  /** An element that shows it. */
  get model(): Element | undefined {
    return this.plan.from?.rows.at(this.index)?.element ?? this.copy;
  }

  /** How many children follow the last item of the list that it comes from. */
  get footers(): number {
    return this.plan.from?.rows.footers ?? 0;
  }

  /** Its own row, if that is among these and is the one to be shown in its new place. */
  rowIn(rows: Rows): Row | undefined {
    return this.plan.isReorder ? rows.at(this.index) : undefined;
  }
}

/** What one drag would do to the lists, which they show until the app's data has caught up. */
export class Plan {
  readonly members: Member[] = [];
  phase: 'hover' | 'pending' | 'done' = 'hover';
  /** The list that would take it, and the position there of its first item. */
  to: List | undefined;
  position: number | undefined;
  /** From the release on, the items that it goes in front of and behind. */
  before: Anchor | undefined;
  after: Anchor | undefined;
  /** The item that it is dropped on, goes into or changes places with. */
  onto: Anchor | undefined;
  /** In a swap, the way of the other item. */
  counter: Plan | undefined;
  nesting: Nesting | undefined;
  effect: Effect = 'move';
  /** Not so while a source that is no list has yet to render them. */
  knowsItems = true;
  /** The list that it is over takes something else from it than items. */
  isOtherFormat = false;
  /** It moves too many rows for them to be shown in their new place. */
  isTooLarge = false;
  /** It was put there by a key or by focus, not by a point. */
  isStepped = false;
  /** The list that it goes to now has its items. */
  hasArrived = false;
  /** What the app was told at the drop, and the list that then took it. */
  change: SortChange<unknown> | undefined;
  landedIn: List | undefined;
  /** It was dropped where it already was. */
  isUnmoved = false;
  readonly untilRelease = new Cleanup();
  /** Its overlay shows a stand-in. */
  isDrawn = false;
  private overlay: Overlay | undefined;

  constructor(
    readonly sourceId: string,
    readonly from: List | undefined,
    readonly cleanup: Cleanup,
  ) {
    from?.join(this);
  }

  get items(): unknown[] {
    return this.chosen.map(({ item }) => item);
  }

  /** The members that the app is told of. */
  get chosen(): Member[] {
    return this.members.filter(({ isCarried }) => !isCarried);
  }

  /** The members that get a row where it goes. */
  get placed(): Member[] {
    return this.isReorder ? this.members : this.chosen;
  }

  /** A row takes the drop itself. */
  get isDropOn(): boolean {
    return !!this.onto && !this.counter && !this.nesting;
  }

  /** Changes whenever the lists would show it differently. */
  get look(): string {
    const { position, effect, onto, nesting, isStepped } = this;
    const edge = nesting?.edge;
    return [
      position,
      effect,
      onto?.index,
      nesting?.depth,
      edge?.index,
      edge?.member?.id,
      edge?.side,
      isStepped,
    ].join();
  }

  get isReorder(): boolean {
    return this.effect === 'move' && this.from === this.to;
  }

  /** Whether rows make way for it. */
  get slides(): boolean {
    if (!this.to || this.isTooLarge) return false;
    const { indicator, reorder } = this.to.options;
    // Where the app orders the items there is no place to show, but what keys bring must be seen.
    const showsPlace = reorder !== false || (this.isStepped && !this.isReorder && !this.onto);
    return this.phase !== 'hover' || (indicator !== 'line' && showsPlace);
  }

  /** Adds an item, with a stand-in that looks as its element does now. */
  add(item: unknown, index: number, size: Size, element?: Element): Member {
    const member = new Member(this, item, index, size);
    if (element && (size.width || size.height) && this.members.length < MOST_STAND_INS) {
      member.standIn = this.overlayIn(element.ownerDocument)?.addStandIn(element, size);
      member.copy = copyOf(element);
    }
    this.members.push(member);
    return member;
  }

  enter(phase: Plan['phase']): void {
    this.phase = phase;
    this.counter?.enter(phase);
  }

  /** Lets go of the item that it is dropped on or swapped with. */
  unpair(): void {
    const { counter } = this;
    this.onto = this.counter = undefined;
    counter?.end();
  }

  /** Its overlay, unless that is in another frame's document. */
  overlayIn(document: Document): Overlay | undefined {
    this.overlay ??= new Overlay(document, this.cleanup);
    return this.overlay.document === document ? this.overlay : undefined;
  }

  /** Shows it in a list, or in none. */
  aim(to: List | undefined): void {
    const former = this.to;
    if (to !== former) this.overlay?.hide();
    this.to = to;
    to?.join(this);
    this.counter?.aim(to && this.from);
    for (const view of new Set([this.from, former, to])) view?.render();
    if (former !== to && former !== this.from) former?.part(this);
  }

  /** Lets the lists show their data as it is. */
  end(): void {
    this.phase = 'done';
    this.unpair();
    this.aim(undefined);
    this.from?.part(this);
    this.cleanup.run();
  }
}
