import type { DropEffect } from '../protocol/effects';
import type { Outcome } from '../protocol/outcome';
import type { DragStatus } from './drag-status';
import {
  type DragSnapshot,
  dragView,
  IDLE,
  isInHand,
  type Scope,
  SOURCE_AT_REST,
  SOURCE_IN_HAND,
  SOURCE_PENDING,
  type SourceSnapshot,
  sameContent,
  TARGET_AT_REST,
  type TargetSnapshot,
  targetView,
} from './snapshots';
import { TargetDetails } from './target-details';
import { Listeners, Topic } from './topic';

/** What subscribers see: views of the charts' states, refreshed where a drag has touched. */
export class SnapshotStore {
  private readonly latest: Topic<DragSnapshot>;
  private readonly sources: Topic<SourceSnapshot>;
  private readonly targets: Topic<TargetSnapshot>;
  readonly details: TargetDetails;
  readonly outcomes: Listeners<[outcome: Outcome, dragId: string]>;
  latestId: string | undefined;

  constructor(
    private readonly sessions: ReadonlyMap<string, DragStatus>,
    call: (listener: () => void) => void,
  ) {
    this.latest = new Topic(IDLE, call);
    this.sources = new Topic(SOURCE_AT_REST, call);
    this.targets = new Topic(TARGET_AT_REST, call);
    this.details = new TargetDetails(sessions, this.targets, call);
    this.outcomes = new Listeners(call);
  }

  /** The topic that a scope names, and its key there. */
  select(scope: Scope = {}): [Pick<Topic<object>, 'get' | 'subscribe'>, string] {
    const { sourceId, targetId, details } = scope;
    if (targetId !== undefined) return [details ? this.details.wanted() : this.targets, targetId];
    return sourceId === undefined ? [this.latest, ''] : [this.sources, sourceId];
  }

  /** Stores every view before it tells anyone, so that no listener sees half a change. */
  publish(session: DragStatus, formerTargetId: string | null): void {
    const { id: dragId, sourceId, state, result, context } = session;
    const { target, effect, reason } = context;
    const targetId = target?.id ?? null;
    const format = target?.format ?? null;
    const latest: DragSnapshot = {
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
    const newDetails = this.details.refresh();
    const isSourceNew = this.sources.set(sourceId, isInHand(state) ? SOURCE_IN_HAND : released);
    const isLatestNew = dragId === this.latestId && !sameContent(latest, this.latest.get(''));
    if (isLatestNew) this.latest.set('', dragView(latest, session.formatNames));

    if (isFormerNew) this.targets.notify(formerTargetId as string);
    if (isTargetNew) this.targets.notify(targetId as string);
    this.details.notify(newDetails);
    if (isLatestNew) this.latest.notify('');
    // After the host has heard, so that a source which renders at once has had its preview made.
    if (isSourceNew) this.sources.notify(sourceId);
  }

  close(): void {
    const { latest, sources, targets, details, outcomes } = this;
    for (const listeners of [latest, sources, targets, details, outcomes]) listeners.clear();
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
