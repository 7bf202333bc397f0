import { initialTransition, type SnapshotFrom, type StateValue, transition } from 'xstate';
import { dragSessionMachine } from '../../machines/drag-session';
import type { DragSessionEvent } from '../../machines/drag-session.types';
import type { RecordedStep } from './recording';

export { outcomeOf } from '../../machines/outcome';

export type ChartSnapshot = SnapshotFrom<typeof dragSessionMachine>;

/** An event, and the chart just after it. */
export interface ChartStep {
  readonly event: DragSessionEvent;
  readonly snapshot: ChartSnapshot;
}

/** Runs a drag's events through the chart. No actor starts and no callback runs. */
export function stepsOf(drag: {
  readonly steps: readonly { readonly event: DragSessionEvent }[];
}): ChartStep[] {
  let [snapshot] = initialTransition(dragSessionMachine);
  return drag.steps.map(({ event }) => {
    [snapshot] = transition(dragSessionMachine, snapshot, event);
    return { event, snapshot };
  });
}

/** A state's full name, such as `dropping.receiving.waiting`. */
export function stateName(value: StateValue): string {
  if (typeof value === 'string') return value;
  return Object.entries(value)
    .map(([parent, child]) => `${parent}.${stateName(child as StateValue)}`)
    .join();
}

export function recordedStep({ event, snapshot }: ChartStep): RecordedStep {
  return { event, state: stateName(snapshot.value), effect: snapshot.context.effect };
}
