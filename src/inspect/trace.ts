import type { ActorRefLike, AnyTransitionDefinition, InspectionEvent } from 'xstate';
import { dragSessionMachine } from '../../machines/drag-session';
import type { DragSessionContext, DragSessionEvent } from '../../machines/drag-session.types';
import { type ChartSnapshot, stateName } from '../recording/steps';
import { placeOf } from './outline';
import { skipPlainMoves } from './skip-plain-moves';

/** One event of one drag, and what it did. */
export interface Step {
  /** Counts the drags in the order that they were first seen, from 1. */
  readonly drag: number;
  readonly event: DragSessionEvent;
  /** The full name of the state that it left the chart in. */
  readonly state: string;
  readonly context: DragSessionContext;
  readonly transitions: readonly AnyTransitionDefinition[];
  /** The ids of the states and arrows that the drag has been through. */
  readonly trail: ReadonlySet<string>;
}

interface Track {
  readonly drag: number;
  trail: ReadonlySet<string>;
  transitions: AnyTransitionDefinition[];
}

/** The ids of a state and of those that it lies in, the chart's own aside. */
export const idsOf = (state: string): string[] =>
  state
    .split('.')
    .map((_, depth, keys) => [dragSessionMachine.id, ...keys.slice(0, depth + 1)].join('.'));

/** Turns inspection events into steps. It keeps drags apart, and passes over plain moves. */
export function trace(onStep: (step: Step) => void): (event: InspectionEvent) => void {
  const tracks = new WeakMap<ActorRefLike, Track>();
  let drags = 0;

  return skipPlainMoves((inspected) => {
    if (inspected.type !== '@xstate.microstep' && inspected.type !== '@xstate.snapshot') return;
    const { machine, value, context } = inspected.snapshot as ChartSnapshot;
    const event = inspected.event as DragSessionEvent;
    // A chart that the app runs itself can be sent the app's own events too.
    if (machine?.config !== dragSessionMachine.config || !machine.events.includes(event.type))
      return;
    const track = tracks.get(inspected.actorRef) ?? {
      drag: ++drags,
      trail: new Set(),
      transitions: [],
    };
    tracks.set(inspected.actorRef, track);
    if (inspected.type === '@xstate.microstep') {
      track.transitions.push(...inspected._transitions);
      return;
    }
    const state = stateName(value);
    const transitions = track.transitions.splice(0);
    const passed = transitions.flatMap((taken) => [taken.source.id, placeOf(taken).id]);
    const added = [...passed, ...idsOf(state)].filter((id) => !track.trail.has(id));
    if (added.length > 0) track.trail = new Set([...track.trail, ...added]);
    onStep({ drag: track.drag, event, state, context, transitions, trail: track.trail });
  });
}
