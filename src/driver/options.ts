import type { InspectionEvent, Observer } from 'xstate';
import type { DropEffect, Effect } from '../protocol/effects';
import type { Acceptance, DragInfo, DropInfo, Offer, TargetInfo } from '../protocol/exchange';
import type { Point, Rect } from '../protocol/geometry';
import type { Keymap, KeymapName } from '../protocol/keymaps';
import type { Outcome } from '../protocol/outcome';
import type { Place } from '../protocol/place';

/** Where the driver's timers come from. XState's `SimulatedClock` fits. */
export interface Clock {
  setTimeout(callback: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
}

/** When a press becomes a drag. */
export interface PressOptions {
  /** A mouse or pen lifts once it has moved further than this. Default 4. */
  readonly distance?: number;
  /** A finger lifts after this many milliseconds. With 0 it lifts as a mouse does. Default 250. */
  readonly hold?: number;
  /** A finger that moves further than this during the hold is swiping. Default 8. */
  readonly tolerance?: number;
}

/** The options of `createDriver`. */
export interface DriverOptions {
  /** Default `standard`. */
  readonly keymap?: Keymap | KeymapName;
  readonly press?: PressOptions;
  /** Milliseconds after which a pending drop ends with `error`. Default: no limit. */
  readonly dropTimeout?: number;
  /** Default: the global timers. */
  readonly clock?: Clock;
  /** Gets XState's inspection events from every actor. */
  readonly inspect?: Observer<InspectionEvent> | ((event: InspectionEvent) => void);
  /** Gets errors that no outcome can carry, such as a throw in `onEnd`. Default: `console.error`. */
  readonly onError?: (error: unknown) => void;
}

/** What sources and targets have in common. */
export interface Placement {
  /** Unique among the driver's sources, or among its targets. */
  readonly id: string;
  /** For the driver's own hit test. A host that has its own leaves it out. */
  readonly rect?: Rect;
  /** Among siblings the higher lies on top, and then the later added. Default 0. */
  readonly z?: number;
}

/** A drag that has just begun. `x` and `y` are where it was grabbed, if it has a place. */
export interface StartInfo extends DragInfo, Partial<Point> {}

/** What a release would now do. */
export interface FeedbackInfo extends DragInfo {
  readonly targetId: string | null;
  readonly effect: DropEffect;
}

/** The options of `addSource`. */
export interface SourceOptions extends Placement {
  /** The data, in each format that it can be had in. Captured when the drag starts. */
  readonly offers: readonly Offer[] | (() => readonly Offer[]);
  /** In order of preference. Captured when the drag starts. Default `['move', 'copy']`. */
  readonly effects?: readonly Effect[];
  /** Default: the driver's. */
  readonly keymap?: Keymap | KeymapName;
  /** Default: the driver's. */
  readonly press?: PressOptions;
  /** Return `false` to stay put. Asked when a drag would start. */
  readonly canDrag?: (source: { readonly sourceId: string }) => boolean;
  readonly onStart?: (start: StartInfo) => void;
  /** The target or the effect has changed. */
  readonly onFeedback?: (feedback: FeedbackInfo) => void;
  /** For a host: where the dragged thing is at a drop, local to the target. It is `drop.rect`. */
  readonly getDropRect?: (targetId: string, local: Point) => Rect | undefined;
  /** Called once, last. Delete the source's data here if the result is `move`. */
  readonly onEnd?: (outcome: Outcome) => void;
}

/** The drag over a target. `x` and `y` are local to the target. */
export interface HoverInfo extends TargetInfo, Point {
  /** In `onEnter` and `onOver`, the suggestion. Elsewhere, what a release would do. */
  readonly effect: DropEffect;
  /** The effects that may be answered. */
  readonly open: readonly Effect[];
  /** The place that `moveTo` named, as a replay does. It counts in place of `x` and `y`. */
  readonly requestedPlace?: Place | undefined;
}

/** The options of `addTarget`. */
export interface TargetOptions extends Placement {
  /** The formats that it takes, in order of preference. */
  readonly accepts: readonly Acceptance[];
  /** The id of the target that it lies in and is clipped by. */
  readonly parent?: string;
  /** For a host that has its own tree: the ids of the targets around one. Default: the chain's. */
  readonly getAncestors?: (targetId: string) => readonly string[];
  /** Default: all three. */
  readonly effects?: readonly Effect[];
  /** Suggested when no key asks for an effect. Default: the source's first. */
  readonly defaultEffect?: Effect;
  /** Milliseconds of still hover before `onDwell`. Default 700. */
  readonly dwellTime?: number;
  /** Return `false` to be passed over, so that the drag goes to the parent. */
  readonly canAccept?: (drag: TargetInfo) => boolean;
  /** Answers as `onOver` does. Default: `onOver`. */
  readonly onEnter?: (hover: HoverInfo) => unknown;
  /** Return an open effect to choose it, `false` or `'none'` to refuse, or nothing to agree. */
  readonly onOver?: (hover: HoverInfo) => unknown;
  /** Where in it a drop would now land. Asked after each `onEnter` and `onOver`. */
  readonly getPlace?: (hover: HoverInfo) => Place | undefined;
  /** The pointer has rested here for `dwellTime`. */
  readonly onDwell?: (hover: HoverInfo) => void;
  readonly onLeave?: (drag: TargetInfo) => void;
  /** Return `false`, or a promise of it, to veto before any data is rendered. */
  readonly onDrop?: (drop: DropInfo) => unknown;
}

/** What every `add` returns. */
export interface Registration<Options> {
  /** Changes the options that are given, and keeps the others. `undefined` restores a default. */
  update(changes: Partial<Omit<Options, 'id'>>): void;
  /** Safe to call twice. */
  remove(): void;
}
