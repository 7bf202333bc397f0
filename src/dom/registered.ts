import { attempt } from '../driver/attempt';
import type { Driver } from '../driver/driver';
import type { Registration, SourceOptions, TargetOptions } from '../driver/options';
import type { Offer } from '../protocol/exchange';
import type { Format } from '../protocol/formats';
import type { Rect } from '../protocol/geometry';
import type { Announcement, Message, Messages, Stage } from './feedback/messages';
import type { DraggableOptions, DropTargetOptions } from './options';

export type Direction = 'up' | 'down' | 'left' | 'right';

interface Registered<Options> {
  readonly driver: Driver;
  readonly element: Element;
  readonly id: string;
  options: Options;
}

interface Wording {
  /** A message of its own to say now, in place of the usual one. See `optionalMessage`. */
  messageFor?(stage: Stage, given: Partial<Messages>): Message | undefined;
}

/** Some items of a list, where they now are. */
export interface FoundItems {
  /** The rows that show them. */
  readonly elements: readonly Element[];
  /** Whether all of them can be dragged. */
  readonly isFree: boolean;
  /** What their drag would offer. Unlike the source's own `offers`, this starts nothing. */
  offers(): readonly Offer[];
  /** Has the drag that `start` starts take these, whatever is selected. */
  lift(start: () => void): void;
}

/** How the clipboard remembers what a row would drag, and finds that again at the paste. */
export interface SourceItems {
  chosen(): readonly unknown[];
  /** Gives nothing if any of them has left the list. */
  find(items: readonly unknown[]): FoundItems | undefined;
  /** The format that is the list's alone, and so must not leave the page. */
  privateFormat?(): Format | undefined;
}

/** How a source built on the host, such as a sortable item, changes its manner. */
export interface SourceExtension extends Wording {
  /** The id of the target that a drag with no pointer begins on, and which then shows it. */
  startTarget(): string | undefined;
  /** The name of all that is being dragged. */
  label(): string;
  /** How many items are being dragged. */
  count?(): number;
  readonly items?: SourceItems;
  decoratePreview(preview: HTMLElement): void;
  /** The release, with the preview's rect in the source's viewport. `true` takes over from it. */
  takeOverPreview(preview: Rect): boolean;
  /** What takes the focus after the drop. */
  focusAfterDrop(): Element | null | undefined;
}

type AnnouncedPlace = Partial<Omit<Announcement, 'source' | 'items' | 'effect'>>;

/** How a target with places inside it, such as a sortable list, takes part. */
export interface TargetExtension extends Wording {
  /** The drag is about to be put on this part of it, by name and not by a point. */
  enterAt(part: Element): void;
  /** Takes an arrow key, and returns `false` to let it lead to another target. */
  step(direction: Direction): boolean;
  /** What is announced of the drag's place. A `target` stands for the target's own label. */
  place(): AnnouncedPlace | undefined;
}

export interface Source extends Registered<DraggableOptions> {
  readonly extension?: SourceExtension;
  /** The same source, as the driver has it. */
  readonly registration: Registration<SourceOptions>;
}

export interface Target
  extends Registered<Pick<DropTargetOptions, 'label' | 'hitTest' | 'reach' | 'onDwell'>> {
  /** The same target, as the driver has it. */
  readonly registration: Registration<TargetOptions>;
  readonly extension?: TargetExtension;
}

/** What `canDrag` says now. If it throws, the driver will tell of that when it asks in its turn. */
export function mayDrag({ id, options }: Source): boolean {
  return !!(
    attempt(
      () => options.canDrag?.({ sourceId: id }),
      () => {},
    ) ?? true
  );
}

/** What each element is registered as, in every host, the latest first. */
class ElementIndex<Item extends Source | Target> {
  // Nearly every element has one registration, which is kept without an array.
  private readonly items = new WeakMap<Element, Item | Item[]>();

  /** All of an element's registrations, or those with one driver. */
  of(element: Element, driver?: Driver): readonly Item[] {
    const stored = this.items.get(element) ?? [];
    const items = Array.isArray(stored) ? stored : [stored];
    return driver ? items.filter((item) => item.driver === driver) : items;
  }

  add(item: Item): void {
    const { element } = item;
    this.items.set(element, this.items.has(element) ? [item, ...this.of(element)] : item);
  }

  delete(item: Item): void {
    const others = this.of(item.element).filter((other) => other !== item);
    if (others.length) this.items.set(item.element, others);
    else this.items.delete(item.element);
  }
}

export const sourceElements = /* @__PURE__ */ new ElementIndex<Source>();
export const targetElements = /* @__PURE__ */ new ElementIndex<Target>();
