import type { DragSessionEvent } from '../../machines/drag-session.types';
import { MAX_STEPS, type RecordedStep } from './recording';
import { type ChartStep, recordedStep, stepsOf } from './steps';

/** What a move says, apart from the point. */
function termsOf(step: RecordedStep | undefined): string | undefined {
  if (step?.event.type !== 'drag.move') return undefined;
  const { target, requested } = step.event;
  return JSON.stringify([target && { ...target, x: 0, y: 0 }, requested]);
}

/** Whether a new step makes the last one needless. */
function supersedes(step: RecordedStep, steps: readonly RecordedStep[]): boolean {
  const last = steps.at(-1);
  if (step.event.type === 'receiver.report') return last?.event.type === step.event.type;
  // Of a run of moves that differ only in their point, the first and the last are kept.
  const terms = termsOf(step);
  return terms !== undefined && terms === termsOf(last) && terms === termsOf(steps.at(-2));
}

/** Replaces the older half of the hovering with the few steps that lead to the same place. */
function shorten(steps: RecordedStep[]): void {
  const half = MAX_STEPS / 2;
  // An answer stays with the move that asked for it.
  const count = steps[half]?.event.type === 'target.answer' ? half + 1 : half;
  const older = stepsOf({ steps: steps.slice(0, count) });
  const { target, answer, place } = (older.at(-1) as ChartStep).snapshot.context;
  const events = [
    older[0]?.event,
    older.findLast(({ event }) => event.type === 'drag.move')?.event,
    target && (answer || place) && { type: 'target.answer', answer, place },
  ].filter(Boolean) as DragSessionEvent[];
  const bridge = stepsOf({ steps: events.map((event) => ({ event })) });
  steps.splice(0, older.length, ...bridge.map(recordedStep));
}

/** Adds a step. The list stays within its limit, and still replays to the states that it holds. */
export function append(steps: RecordedStep[], step: RecordedStep): void {
  if (supersedes(step, steps)) steps.pop();
  steps.push(step);
  if (steps.length > MAX_STEPS) shorten(steps);
}
