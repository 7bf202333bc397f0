import type { Effect } from '../protocol/effects';
import type { Point } from '../protocol/geometry';
import type { Modifiers } from '../protocol/keymaps';
import type { CancelReason, Outcome } from '../protocol/outcome';
import type { Place } from '../protocol/place';
import type { PointerInput, PressInput } from './input';
import type { Registration, SourceOptions, TargetOptions } from './options';
import type { DragSnapshot, SourceSnapshot, TargetScope, TargetSnapshot } from './snapshots';

/**
 * Runs drags between its sources and targets. A call made from inside a callback takes effect after
 * the current step. The methods need no `this`.
 */
export interface Driver {
  addSource(options: SourceOptions): Registration<SourceOptions>;
  addTarget(options: TargetOptions): Registration<TargetOptions>;

  /** A press, which becomes a drag past a distance or a hold. */
  pointerDown(input: PressInput): void;
  pointerMove(input: PointerInput): void;
  pointerUp(input: PointerInput): void;
  /** The pointer was lost: ends its press, or cancels its drag. */
  pointerCancel(input?: { readonly pointerId?: number }): void;
  /** Gives all the keys now held. */
  setModifiers(modifiers: Modifiers): void;

  /** Starts a drag at once, at a point or over nothing. The promise never rejects. */
  start(sourceId: string, at?: PointerInput): Promise<Outcome>;
  /**
   * Puts the drag on a target, or on none. `local` defaults to the middle of the target's rect.
   * The target hears `place` as `requestedPlace`, until the drag is next moved.
   */
  moveTo(targetId: string | null, local?: Point, place?: Place): void;
  /** Asks for an effect in place of the keys, for the drag in hand. `null` gives it back to them. */
  requestEffect(effect: Effect | null): void;
  /** Releases the drag in hand where it is. */
  drop(): void;
  /** Cancels a drag: by default the latest, for the reason `requested`. */
  cancel(dragId?: string, reason?: CancelReason): void;
  /**
   * The targets that share a format and an effect with the drag in hand and whose `canAccept` does
   * not say false. It looks at those in `among`, by default all.
   */
  acceptingTargets(among?: Iterable<string>): string[];

  /** The latest drag, or one source's or one target's part in things. */
  getSnapshot(): DragSnapshot;
  getSnapshot(scope: { readonly sourceId: string }): SourceSnapshot;
  getSnapshot(scope: TargetScope): TargetSnapshot;
  /** Calls the listener when that snapshot changes. Returns a function that unsubscribes. */
  subscribe(listener: (snapshot: DragSnapshot) => void): () => void;
  subscribe(
    listener: (snapshot: SourceSnapshot) => void,
    scope: { readonly sourceId: string },
  ): () => void;
  subscribe(listener: (snapshot: TargetSnapshot) => void, scope: TargetScope): () => void;
  /**
   * Calls the listener as each drag ends, the latest or not, after its source's `onEnd`. Every
   * driver of this library has it. Returns a function that unsubscribes.
   */
  subscribeToOutcomes?(listener: (outcome: Outcome, dragId: string) => void): () => void;

  /** Cancels every drag and forgets everything. Later calls are ignored. */
  destroy(): void;
}
