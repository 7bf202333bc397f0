import type { Keymap } from '../protocol/keymaps';
import { type Modifiers, resolveKeymap } from '../protocol/keymaps';
import { MAX_TIMEOUT } from '../protocol/limits';
import { attempt, reportTo } from './attempt';
import { flawInSource, flawInTarget } from './checks';
import type { HitIndex } from './hit-index';
import type { Clock, DriverOptions, SourceOptions, TargetOptions } from './options';
import { type Entry, Registry } from './registry';
import { StepQueue } from './step-queue';

const globalClock: Clock = {
  setTimeout: (callback, milliseconds) => setTimeout(callback, milliseconds),
  clearTimeout: (timer) => clearTimeout(timer as number),
};

/** How the drags hear of what happens around them. */
interface Listeners {
  readonly onTargetChange: (entry: Entry<TargetOptions>) => void;
  /** Steps keep causing each other. */
  readonly onRunaway: () => void;
}

/** What one driver's drags run in: its options, sources, targets, held keys, queue and clock. */
export class Environment {
  readonly report = (error: unknown): void => reportTo(this.options.onError, error);
  readonly queue: StepQueue;
  readonly sources: Registry<SourceOptions>;
  readonly targets: Registry<TargetOptions>;
  readonly clock: Clock;
  modifiers: Modifiers = {};

  constructor(
    readonly options: DriverOptions,
    Index: typeof HitIndex | undefined,
    { onTargetChange: onChange, onRunaway }: Listeners,
  ) {
    this.queue = new StepQueue(this.report, onRunaway);
    this.sources = new Registry('source', this.queue, flawInSource, { Index });
    this.targets = new Registry('target', this.queue, flawInTarget, { Index, onChange });
    this.clock = options.clock ?? globalClock;
  }

  /** The options of every actor. An inspector that throws must not stop one. */
  get actorOptions(): Pick<DriverOptions, 'inspect'> & { clock: Clock } {
    const { clock, options, report } = this;
    const { inspect } = options;
    if (!inspect) return { clock };
    return {
      clock,
      inspect: (event) =>
        attempt(
          () => (typeof inspect === 'function' ? inspect(event) : inspect.next?.(event)),
          report,
        ),
    };
  }

  keymapOf(source: SourceOptions): Keymap {
    return resolveKeymap(source.keymap ?? this.options.keymap);
  }

  /** Runs a step after some time. Returns a function that calls it off. */
  later(milliseconds: number, step: () => void): () => void {
    let isDue = true;
    const timer = this.clock.setTimeout(
      () => this.queue.run(() => isDue && step()),
      Math.min(milliseconds, MAX_TIMEOUT),
    );
    return () => {
      isDue = false;
      this.clock.clearTimeout(timer);
    };
  }
}
