import type { Keymap } from '../protocol/keymaps';
import { type Modifiers, resolveKeymap } from '../protocol/keymaps';
import { MAX_TIMEOUT } from '../protocol/limits';
import { attempt, reportTo } from './attempt';
import { flawInSource, flawInTarget } from './checks';
import type { HitIndex } from './hit-index';
import type { Clock, DriverOptions, SourceOptions, TargetOptions } from './options';
import { Registry } from './registry';
import type { Session } from './session';
import { Snapshots } from './snapshots';
import { StepQueue } from './step-queue';

const globalClock: Clock = {
  setTimeout: (callback, milliseconds) => setTimeout(callback, milliseconds),
  clearTimeout: (timer) => clearTimeout(timer as number),
};

/** What the parts of one driver share. */
export class Scene {
  /** The drags that have not ended, by source. */
  readonly sessions = new Map<string, Session>();
  readonly report = (error: unknown): void => reportTo(this.options.onError, error);
  readonly queue = new StepQueue(this.report, () =>
    this.inHand?.fail(
      new Error('dragchart: callbacks keep causing each other. Call the driver only on a change.'),
    ),
  );
  readonly sources: Registry<SourceOptions>;
  readonly targets: Registry<TargetOptions>;
  readonly snapshots = new Snapshots(this.sessions, (listener) => attempt(listener, this.report));
  readonly clock: Clock;
  modifiers: Modifiers = {};

  constructor(
    readonly options: DriverOptions,
    Index?: typeof HitIndex,
  ) {
    this.sources = new Registry('source', this.queue, flawInSource, { Index });
    this.targets = new Registry('target', this.queue, flawInTarget, {
      Index,
      onChange: (entry) => this.inHand?.hover.noteChange(entry),
    });
    this.clock = options.clock ?? globalClock;
  }

  get inHand(): Session | undefined {
    // Every registration asks, and even an empty map's iterator has its cost.
    if (!this.sessions.size) return undefined;
    for (const session of this.sessions.values()) if (session.isInHand) return session;
    return undefined;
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
