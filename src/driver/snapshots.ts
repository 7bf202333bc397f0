import type { DragSessionContext, DragState } from '../../machines/drag-session.types';
import type { DropEffect } from '../protocol/effects';
import type { Reason, Result } from '../protocol/outcome';
import { Topic } from './topic';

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
}

export interface Scope {
  readonly sourceId?: string;
  readonly targetId?: string;
}

/** What snapshots are made from. */
export interface DragStatus {
  readonly id: string;
  readonly sourceId: string;
  readonly state: DragState;
  readonly result: Result | null;
  readonly context: DragSessionContext;
}

/** Whether a drag in this state is still being held. */
export function isInHand(state: string | undefined): boolean {
  return state === 'dragging' || state === 'over-target';
}

export const IDLE: DragSnapshot = /* @__PURE__ */ Object.freeze({
  state: 'idle',
  dragId: null,
  sourceId: null,
  targetId: null,
  format: null,
  effect: 'none',
  result: null,
  reason: null,
});

// Sources and targets have few snapshots, and each is made once, so that a move makes none.
const sourceView = (isDragging: boolean, isPending: boolean): SourceSnapshot =>
  Object.freeze({ isDragging, isPending });

export const SOURCE_AT_REST = /* @__PURE__ */ sourceView(false, false);
const SOURCE_IN_HAND = /* @__PURE__ */ sourceView(true, false);
const SOURCE_PENDING = /* @__PURE__ */ sourceView(false, true);

const settledViews: Record<string, TargetSnapshot> = {};
const pendingViews: Record<string, TargetSnapshot> = {};

/** `effect` is that of the drag in hand, if that is over the target. */
function targetView(isPending: boolean, effect?: DropEffect): TargetSnapshot {
  const views = isPending ? pendingViews : settledViews;
  const key = effect ?? 'away';
  views[key] ??= Object.freeze({ isOver: !!effect, effect: effect ?? 'none', isPending });
  return views[key];
}

export const TARGET_AT_REST = /* @__PURE__ */ targetView(false);

function sameContent<T extends object>(a: T, b: T): boolean {
  for (const key in a) if (a[key] !== b[key]) return false;
  return true;
}

/** What subscribers see: views of the charts' states, refreshed where a drag has touched. */
export class Snapshots {
  private readonly latest: Topic<DragSnapshot>;
  private readonly sources: Topic<SourceSnapshot>;
  private readonly targets: Topic<TargetSnapshot>;
  latestId: string | undefined;

  constructor(
    private readonly sessions: ReadonlyMap<string, DragStatus>,
    call: (listener: () => void) => void,
  ) {
    this.latest = new Topic(IDLE, call);
    this.sources = new Topic(SOURCE_AT_REST, call);
    this.targets = new Topic(TARGET_AT_REST, call);
  }

  /** The topic that a scope names, and its key there. */
  select({ sourceId, targetId }: Scope = {}): [Pick<Topic<object>, 'get' | 'subscribe'>, string] {
    if (targetId !== undefined) return [this.targets, targetId];
    return sourceId === undefined ? [this.latest, ''] : [this.sources, sourceId];
  }

  /** Stores every view before it tells anyone, so that no listener sees half a change. */
  publish(session: DragStatus, formerTargetId: string | null): void {
    const { id: dragId, sourceId, state, result, context } = session;
    const { target, effect, reason } = context;
    const targetId = target?.id ?? null;
    const format = target?.format ?? null;
    const latest = {
      state,
      dragId,
      sourceId,
      targetId,
      format,
      effect,
      result,
      reason: result && reason,
    };
    const released = state === 'dropping' ? SOURCE_PENDING : SOURCE_AT_REST;
    const isFormerNew = this.refresh(formerTargetId);
    const isTargetNew = this.refresh(targetId);
    const isSourceNew = this.sources.set(sourceId, isInHand(state) ? SOURCE_IN_HAND : released);
    const isLatestNew = dragId === this.latestId && !sameContent(latest, this.latest.get(''));
    if (isLatestNew) this.latest.set('', Object.freeze(latest));

    if (isFormerNew) this.targets.notify(formerTargetId as string);
    if (isTargetNew) this.targets.notify(targetId as string);
    if (isLatestNew) this.latest.notify('');
    // After the host has heard, so that a source which renders at once has had its preview made.
    if (isSourceNew) this.sources.notify(sourceId);
  }

  close(): void {
    for (const topic of [this.latest, this.sources, this.targets]) topic.listeners.clear();
  }

  /** Brings a target's view up to date, and returns whether it has changed. */
  private refresh(targetId: string | null): boolean {
    if (targetId === null) return false;
    let effect: DropEffect | undefined;
    let isPending = false;
    for (const { state, context } of this.sessions.values()) {
      if (context.target?.id !== targetId) continue;
      if (state === 'dropping') isPending = true;
      if (state === 'over-target') effect = context.effect;
    }
    return this.targets.set(targetId, targetView(isPending, effect));
  }
}
