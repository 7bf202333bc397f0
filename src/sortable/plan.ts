import { Cleanup } from '../dom/page/cleanup';
import type { Effect } from '../protocol/effects';
import type { Rect } from '../protocol/geometry';
import type { SortChange } from './change';
import type { Size } from './geometry/boxes';
import { copyOf } from './geometry/copy';
import type { SortableOptions } from './options';
import { Overlay } from './paint/overlay';
import type { StandIn } from './paint/stand-in';
import type { Row, Rows } from './rows';

/** A larger selection leaves room for all its items, and draws only this many. */
const MOST_STAND_INS = 12;

/** What a plan needs of a list that it touches. */
export interface List {
  readonly id: string;
  readonly element: Element;
  readonly rows: Rows;
  readonly options: SortableOptions<unknown>;
  indexOf(item: unknown, hint?: number): number;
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

let made = 0;

/** One dragged item. */
export class Member {
  readonly id = ++made;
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
  effect: Effect = 'move';
  /** It was put there by a key or by focus, not by a point. */
  isStepped = false;
  /** The list that it goes to now has its items. */
  hasArrived = false;
  /** What the app was told at the drop, and the list that then took it. */
  change: SortChange<unknown> | undefined;
  landedIn: List | undefined;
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
    return this.members.map(({ item }) => item);
  }

  get isReorder(): boolean {
    return this.effect === 'move' && this.from === this.to;
  }

  /** Whether rows make way for it. */
  get slides(): boolean {
    return !!this.to && (this.phase !== 'hover' || this.to.options.indicator !== 'line');
  }

  /** Adds an item, with a stand-in that looks as its element does now. */
  add(item: unknown, index: number, size: Size, element?: Element): void {
    const member = new Member(this, item, index, size);
    if (element && (size.width || size.height) && this.members.length < MOST_STAND_INS) {
      member.standIn = this.overlayIn(element.ownerDocument)?.addStandIn(element, size);
      member.copy = copyOf(element);
    }
    this.members.push(member);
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
    for (const view of new Set([this.from, former, to])) view?.render();
    if (former !== to && former !== this.from) former?.part(this);
  }

  /** Lets the lists show their data as it is. */
  end(): void {
    this.phase = 'done';
    this.aim(undefined);
    this.from?.part(this);
    this.cleanup.run();
  }
}
