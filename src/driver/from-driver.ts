import {
  type CallbackActorLogic,
  type EventObject,
  fromCallback,
  type NonReducibleUnknown,
} from 'xstate';
import { mistake } from '../protocol/mistake';
import type { Outcome } from '../protocol/outcome';
import type { Driver } from './driver';
import type { DragSnapshot } from './snapshots';

/**
 * What an actor of `fromDriver` sends to its parent, and emits.
 *
 * @example
 * setup({ types: { events: {} as DriverEvent | { type: 'undo' } } });
 */
export type DriverEvent =
  | { readonly type: 'drag.started'; readonly dragId: string; readonly snapshot: DragSnapshot }
  /** The snapshot of the latest drag has changed. */
  | { readonly type: 'drag.changed'; readonly dragId: string; readonly snapshot: DragSnapshot }
  /** Any drag has ended, the latest or an earlier one. */
  | { readonly type: 'drag.ended'; readonly dragId: string; readonly outcome: Outcome };

/**
 * A driver's drags as actor logic. While the actor runs it sends `drag.started`, `drag.changed` and
 * `drag.ended` to its parent, and emits them. Stopping it leaves the driver as it is.
 *
 * @example
 * createMachine({
 *   invoke: { src: fromDriver(driver) },
 *   on: { 'drag.ended': { actions: ({ event }) => console.log(event.outcome) } },
 * });
 */
export function fromDriver(
  driver: Driver,
): CallbackActorLogic<EventObject, NonReducibleUnknown, DriverEvent> {
  if (typeof driver?.subscribeToOutcomes !== 'function') {
    mistake("fromDriver needs a driver. Give it what createDriver() gave, or a host's `driver`.");
  }
  return fromCallback<EventObject, NonReducibleUnknown, DriverEvent>(({ sendBack, emit }) => {
    let latestId: string | null = null;

    function tell(event: DriverEvent): void {
      sendBack(event);
      emit(event);
    }

    function follow(snapshot: DragSnapshot): void {
      const { dragId, result } = snapshot;
      if (dragId === null) return;
      const isNew = dragId !== latestId;
      if (isNew && result) return;
      latestId = dragId;
      tell({ type: isNew ? 'drag.started' : 'drag.changed', dragId, snapshot });
    }

    const stopFollowing = driver.subscribe(follow);
    const stopHearingEnds = driver.subscribeToOutcomes?.((outcome, dragId) =>
      tell({ type: 'drag.ended', dragId, outcome }),
    );
    // A drag may be under way already.
    follow(driver.getSnapshot());
    return () => {
      stopFollowing();
      stopHearingEnds?.();
    };
  });
}
