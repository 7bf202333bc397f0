import type { InspectionEvent } from 'xstate';
import { dragSessionMachine } from '../../machines/drag-session';
import { mistake } from '../protocol/mistake';
import { append } from './compact';
import { readRecording, recordableEvent } from './read-recording';
import {
  FORMAT,
  MAX_DRAGS,
  type RecordedDrag,
  type RecordedStep,
  type Recording,
  VERSION,
} from './recording';
import { type ChartSnapshot, outcomeOf, recordedStep, stateName } from './steps';

/** Keeps the latest drags of the drivers that it inspects. The methods need no `this`. */
export interface Recorder {
  /** Give this to a driver or a host as its `inspect`, or call it from your own. */
  inspect(event: InspectionEvent): void;
  /** A copy of what has been recorded, ready for `JSON.stringify`. */
  getRecording(): Recording;
  /** Forgets every drag that has started so far. */
  clear(): void;
}

/** The options of `createRecorder`. */
export interface RecorderOptions {
  /** How many drags are kept, from 1 to 100. The oldest goes first. Default 20. */
  readonly maxDrags?: number;
}

interface Tape {
  readonly steps: RecordedStep[];
  outcome: RecordedDrag['outcome'];
  reported: ChartSnapshot['context']['reported'];
}

/** By its shape, since the user's own machine can have our id, and ours can be a copy. */
function isOfChart({ machine, context }: ChartSnapshot): boolean {
  return (
    machine?.id === dragSessionMachine.id &&
    Object.keys(dragSessionMachine.states).every((key) => key in machine.states) &&
    Array.isArray(context?.sourceEffects)
  );
}

/** A receiver can report, and a user cancel, any number of times to no effect. */
function isIdle({ type }: { type: string }, { value, context }: ChartSnapshot, tape: Tape) {
  if (type === 'receiver.report') return context.reported === tape.reported;
  return type === 'drag.cancel' && stateName(value) === tape.steps.at(-1)?.state;
}

/**
 * Makes a recorder. It holds no payloads, and at most 200 steps of each drag, so it can stay on.
 *
 * @example
 * const recorder = createRecorder();
 * const driver = createDriver({ inspect: recorder.inspect });
 * const bugReport = () => JSON.stringify(recorder.getRecording());
 */
export function createRecorder({ maxDrags = 20 }: RecorderOptions = {}): Recorder {
  if (!Number.isInteger(maxDrags) || maxDrags < 1 || maxDrags > MAX_DRAGS) {
    mistake(`createRecorder: maxDrags is ${maxDrags}. Give a whole number from 1 to ${MAX_DRAGS}.`);
  }
  const tapes = new WeakMap<object, Tape>();
  const drags: Tape[] = [];

  return {
    inspect(inspected) {
      if (inspected.type !== '@xstate.snapshot') return;
      const { actorRef } = inspected;
      const snapshot = inspected.snapshot as ChartSnapshot;
      // An inspector hears the whole system, and a throw here would be thrown in its actors.
      const event = isOfChart(snapshot) && recordableEvent(inspected.event);
      if (!event) return;
      let tape = tapes.get(actorRef);
      if (!tape && event.type === 'drag.start') {
        tape = { steps: [], outcome: null, reported: null };
        tapes.set(actorRef, tape);
        if (drags.push(tape) > maxDrags) drags.shift();
      }
      if (!tape || tape.outcome || isIdle(event, snapshot, tape)) return;
      append(tape.steps, recordedStep({ event, snapshot }));
      tape.reported = snapshot.context.reported;
      tape.outcome = outcomeOf(snapshot);
    },
    getRecording: () => readRecording({ format: FORMAT, version: VERSION, drags }),
    clear() {
      drags.length = 0;
    },
  };
}
