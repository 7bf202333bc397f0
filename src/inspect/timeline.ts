import { createActor } from 'xstate';
import { dragSessionMachine } from '../../machines/drag-session';
import type { Recording } from '../recording/recording';
import { stateName } from '../recording/steps';
import { type Step, trace } from './trace';

export const LOG_LIMIT = 200;

/** Runs a recording through the chart as it is today, and notes the first place they disagree. */
function play({ drags }: Recording): { steps: Step[]; notice: string } {
  const steps: Step[] = [];
  const inspect = trace((step) => steps.push(step));
  let notice = drags.length > 0 ? '' : 'This recording holds no drags.';
  for (const [index, drag] of drags.entries()) {
    const actor = createActor(dragSessionMachine, { inspect }).start();
    for (const { event, state } of drag.steps) {
      if (actor.getSnapshot().status === 'active') actor.send(event);
      const reached = stateName(actor.getSnapshot().value);
      if (reached === state) continue;
      notice ||= `In drag ${index + 1}, ${event.type} led to ${state} when it was recorded. This chart goes to ${reached}.`;
    }
    actor.stop();
  }
  return { steps, notice };
}

/** What the panel shows: the live steps or a recording's, and one step among them. */
export class Timeline {
  /** A word to the user about the recording. */
  notice = '';
  /** The recording that is open. */
  recording: Recording | undefined;
  private readonly live: Step[] = [];
  private recorded: Step[] | undefined;
  private followed: Step | undefined;
  private chosen: Step | undefined;

  get mode(): 'live' | 'paused' | 'recording' {
    if (this.recorded) return 'recording';
    return this.chosen ? 'paused' : 'live';
  }

  get steps(): readonly Step[] {
    return this.recorded ?? this.live;
  }

  get current(): Step | undefined {
    return this.mode === 'live' ? this.followed : this.chosen;
  }

  /** The place of the current step, or -1 if it has none. */
  get index(): number {
    return this.steps.lastIndexOf(this.current as Step);
  }

  add(step: Step): void {
    if (this.live.push(step) > LOG_LIMIT) this.live.shift();
    const { followed } = this;
    // An earlier drop that settles does not take the chart from a drag that is under way.
    if (!followed || step.drag >= followed.drag || followed.state.startsWith('resolved')) {
      this.followed = step;
    }
    if (step.event.type === 'drag.start' && !this.recorded) this.chosen = undefined;
  }

  choose(index: number): void {
    this.chosen = this.steps[Math.max(0, Math.min(index, this.steps.length - 1))];
  }

  load(recording: Recording): void {
    const { steps, notice } = play(recording);
    this.recording = recording;
    this.recorded = steps;
    this.notice = notice;
    this.choose(0);
  }

  follow(): void {
    this.recording = this.recorded = undefined;
    this.chosen = undefined;
    this.notice = '';
  }
}
