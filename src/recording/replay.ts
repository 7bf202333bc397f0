import type { Driver } from '../driver/driver';
import { mistake } from '../protocol/mistake';
import type { Outcome } from '../protocol/outcome';
import { compareStep, type IndexedDrag } from './compare';
import { readRecording } from './read-recording';
import type { RecordedStep, Recording } from './recording';
import { replayOnDriver } from './replay-on-driver';
import { type ChartStep, outcomeOf, recordedStep, stepsOf } from './steps';

/** The options of `replayRecording`. */
export interface ReplayOptions {
  /** A driver with the recorded ids, whose callbacks are to run. Default: the chart alone. */
  readonly driver?: Driver;
  /** With a driver, awaited before each step: the place to settle a mock or advance a clock. */
  readonly beforeStep?: (step: RecordedStep) => unknown;
  /** With a driver, how many milliseconds a drop may take to settle. Default 4000. */
  readonly timeout?: number;
}

function replayOnChart(replaying: IndexedDrag): Outcome | null {
  const { drag } = replaying;
  const steps = stepsOf(drag);
  for (const [index, step] of steps.entries()) {
    const { state, effect } = drag.steps[index] as RecordedStep;
    const replayed = recordedStep(step);
    compareStep(
      replaying,
      index,
      { state, effect },
      { state: replayed.state, effect: replayed.effect },
    );
  }
  return outcomeOf((steps.at(-1) as ChartStep).snapshot);
}

/**
 * Replays each drag in turn, and resolves to their outcomes: `null` for one that had not ended.
 * Rejects, naming the step, at the first state, effect or outcome that differs from the recording.
 *
 * @example
 * const recording = parseRecording(await readFile('lost-card.json'));
 * const [outcome] = await replayRecording(recording, { driver: board.driver });
 */
export async function replayRecording(
  recording: Recording,
  { driver, beforeStep, timeout = 4000 }: ReplayOptions = {},
): Promise<(Outcome | null)[]> {
  if (!Number.isFinite(timeout) || timeout < 0) {
    mistake(`replayRecording: timeout is ${timeout}. Give a finite number, 0 or more.`);
  }
  const outcomes: (Outcome | null)[] = [];
  for (const [index, drag] of readRecording(recording).drags.entries()) {
    const replaying = { drag, index };
    const outcome = driver
      ? await replayOnDriver(replaying, driver, { beforeStep, timeout })
      : replayOnChart(replaying);
    const recordable = outcome && { ...outcome, error: undefined, reply: undefined };
    compareStep(replaying, drag.steps.length - 1, drag.outcome, recordable, outcome?.error);
    outcomes.push(outcome);
  }
  return outcomes;
}
