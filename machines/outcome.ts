import type { StateValue } from 'xstate';
import type { Reason, Result } from '../src/protocol/outcome';
import type { DragSessionContext, DragSessionOutput } from './drag-session.types';

/** How a drag ended, from a snapshot of its chart, or `null` if it has not. */
export function outcomeOf(snapshot: {
  readonly value: StateValue;
  readonly context: DragSessionContext;
}): DragSessionOutput | null {
  const { value, context } = snapshot;
  if (typeof value === 'string' || !value.resolved) return null;
  const { target } = context;
  return {
    result: value.resolved as Result,
    reason: context.reason as Reason,
    sourceId: context.sourceId as string,
    ...(target && { targetId: target.id, format: target.format }),
  };
}
