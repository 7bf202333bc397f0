import type { Point } from '../protocol/geometry';
import type { Outcome, Reason } from '../protocol/outcome';
import { attempt } from './attempt';
import type { Environment } from './environment';
import type { PointerInput } from './input';
import { Session } from './session';
import { SnapshotStore } from './snapshot-store';

/** A driver's drags that have not ended. At most one is in hand, and the others are dropping. */
export class Sessions {
  readonly bySource = new Map<string, Session>();
  readonly snapshots: SnapshotStore;

  constructor(readonly environment: Environment) {
    this.snapshots = new SnapshotStore(this.bySource, (listener) =>
      attempt(listener, environment.report),
    );
  }

  get inHand(): Session | undefined {
    // Every registration asks, and even an empty map's iterator has its cost.
    if (!this.bySource.size) return undefined;
    for (const session of this.bySource.values()) if (session.isInHand) return session;
    return undefined;
  }

  /** Starts a drag, if the source can be lifted now. `origin` is where it was grabbed. */
  start(
    sourceId: string,
    origin: Point | undefined,
    at: PointerInput | undefined,
    resolve?: (outcome: Outcome) => void,
  ): void {
    const { environment } = this;
    const refuse = (reason: Reason): void => resolve?.({ result: 'none', reason, sourceId });
    const source = environment.sources.entries.get(sourceId);
    if (!source) refuse('destroyed');
    else if (this.inHand) refuse('busy');
    else if (this.bySource.has(sourceId)) refuse('pending');
    else {
      const canDrag = attempt(
        () => source.options.canDrag?.({ sourceId }) ?? true,
        (error) => {
          environment.report(error);
          resolve?.({ result: 'error', reason: 'threw', sourceId, error });
        },
      );
      if (!canDrag) {
        refuse('disabled');
        return;
      }
      const session = new Session(this, source, origin && { x: origin.x, y: origin.y }, resolve);
      session.hover.pointerId = at?.pointerId;
      session.start(at);
    }
  }
}
