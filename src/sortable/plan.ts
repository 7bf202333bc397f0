import { Cleanup } from '../dom/page/cleanup';
import type { Effect } from '../protocol/effects';
import type { Rect } from '../protocol/geometry';
import type { SortChange } from './change';
import type { ListView } from './list-view';
import { Overlay } from './overlay';
import type { Row } from './rows';

/** A larger selection leaves room for all its items, and draws only this many. */
const MOST_STAND_INS = 12;

/** One dragged item. */
export class Member {
  standIn: HTMLElement | undefined;
  /** Where in the viewport its next slide sets out from. */
  flight: Rect | undefined;
  /** Where it was seen when a key took it out of a list. */
  leftFrom: Rect | undefined;

  constructor(
    readonly plan: Plan,
    readonly item: unknown,
    /** Where it is in the list that it comes from, or -1. */
    public index: number,
    readonly size: Pick<Rect, 'width' | 'height'>,
  ) {}

  /** Where in the viewport its stand-in is, if that is shown. */
  get standInRect(): Rect | undefined {
    const rect = this.standIn?.getBoundingClientRect();
    return rect?.width ? rect : undefined;
  }

  /** Its own row, if that is among these and is the one to be shown in its new place. */
  rowIn(rows: readonly Row[]): Row | undefined {
    return this.plan.isReorder ? rows.find(({ index }) => index === this.index) : undefined;
  }
}

let made = 0;

/** What one drag would do to the lists, which they show until the app's data has caught up. */
export class Plan {
  readonly id = ++made;
  readonly members: Member[] = [];
  phase: 'hover' | 'pending' | 'done' = 'hover';
  /** The list that would take it, and the position there of its first item. */
  to: ListView | undefined;
  position: number | undefined;
  /** From the release on, the item that it goes in front of. */
  before: { readonly item: unknown; index: number } | undefined;
  effect: Effect = 'move';
  /** It was put there by a key or by focus, not by a point. */
  isStepped = false;
  /** The list that it goes to now has its items. */
  hasArrived = false;
  /** What the app was told at the drop, and the list that then took it. */
  change: SortChange<unknown> | undefined;
  landedIn: ListView | undefined;
  /** What lasts until the release. */
  readonly inHand = new Cleanup();
  /** Its overlay shows a stand-in. */
  isDrawn = false;
  private overlay: Overlay | undefined;

  constructor(
    readonly sourceId: string,
    readonly from: ListView | undefined,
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
  add(item: unknown, index: number, size: Member['size'], element?: Element): void {
    const member = new Member(this, item, index, size);
    if (element && (size.width || size.height) && this.members.length < MOST_STAND_INS) {
      member.standIn = this.overlayIn(element.ownerDocument)?.addStandIn(element);
    }
    this.members.push(member);
  }

  /** Its overlay, unless that is in another frame's document. */
  overlayIn(document: Document): Overlay | undefined {
    this.overlay ??= new Overlay(document, this.cleanup);
    return this.overlay.document === document ? this.overlay : undefined;
  }

  /** Shows it in a list, or in none. */
  aim(to: ListView | undefined): void {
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
