import type { DragState } from '../../machines/drag-session.types';
import type { DropEffect } from '../protocol/effects';
import type { Reason, Result } from '../protocol/outcome';
import type { Place } from '../protocol/place';

/** The latest drag. Its identity changes only when its content does. */
export interface DragSnapshot {
  /** `resolved` holds until the next drag starts. */
  readonly state: DragState;
  readonly dragId: string | null;
  readonly sourceId: string | null;
  readonly targetId: string | null;
  /** The name of the format agreed with the target. */
  readonly format: string | null;
  /** What a release would do now. Once resolved, what it did. */
  readonly effect: DropEffect;
  readonly result: Result | null;
  readonly reason: Reason | null;
  /**
   * The names of the formats on offer, in the source's order. Every driver of this library gives
   * it. It is not enumerable, so a comparison with the other fields holds.
   */
  readonly formats?: readonly string[];
}

/** One source's part in things. */
export interface SourceSnapshot {
  /** It is in hand. */
  readonly isDragging: boolean;
  /** It was released, and its drop has not settled. */
  readonly isPending: boolean;
}

/** One target's part in things. */
export interface TargetSnapshot {
  /** It is the current target of the drag in hand. */
  readonly isOver: boolean;
  /** What a release on it would do now. */
  readonly effect: DropEffect;
  /** A drop on it has not settled. */
  readonly isPending: boolean;
  /** With `details`: the current target is this one, or one inside it. */
  readonly isInside?: boolean;
  /** With `details`: where in it a release would land, if it has a `getPlace`. */
  readonly place?: Place | null;
}

/** Names one target's snapshot. */
export interface TargetScope {
  readonly targetId: string;
  /** Adds `isInside` and `place`, which change more often than the rest. */
  readonly details?: boolean;
}

export interface Scope extends Partial<TargetScope> {
  readonly sourceId?: string;
}

/** Whether a drag in this state is still being held. */
export function isInHand(state: string | undefined): boolean {
  return state === 'dragging' || state === 'over-target';
}

export function dragView(fields: DragSnapshot, formats: readonly string[]): DragSnapshot {
  return Object.freeze(Object.defineProperty(fields, 'formats', { value: formats }));
}

export const IDLE: DragSnapshot = /* @__PURE__ */ dragView(
  {
    state: 'idle',
    dragId: null,
    sourceId: null,
    targetId: null,
    format: null,
    effect: 'none',
    result: null,
    reason: null,
  },
  [],
);

// Sources and targets have few snapshots, and each is made once, so that a move makes none.
const sourceView = (isDragging: boolean, isPending: boolean): SourceSnapshot =>
  Object.freeze({ isDragging, isPending });

export const SOURCE_AT_REST = /* @__PURE__ */ sourceView(false, false);
export const SOURCE_IN_HAND = /* @__PURE__ */ sourceView(true, false);
export const SOURCE_PENDING = /* @__PURE__ */ sourceView(false, true);

const settledViews: Record<string, TargetSnapshot> = {};
const pendingViews: Record<string, TargetSnapshot> = {};

/** `effect` is that of the drag in hand, if that is over the target. */
export function targetView(isPending: boolean, effect?: DropEffect): TargetSnapshot {
  const views = isPending ? pendingViews : settledViews;
  const key = effect ?? 'away';
  views[key] ??= Object.freeze({ isOver: !!effect, effect: effect ?? 'none', isPending });
  return views[key];
}

export const TARGET_AT_REST = /* @__PURE__ */ targetView(false);

export const DETAILS_AT_REST: Required<TargetSnapshot> = /* @__PURE__ */ Object.freeze({
  isOver: false,
  effect: 'none',
  isPending: false,
  isInside: false,
  place: null,
});

/** Whether `b` has each of the fields that `a` lists, with the same value. */
export function sameContent<T extends object>(a: T, b: T): boolean {
  for (const key in a) if (a[key] !== b[key]) return false;
  return true;
}
