import type { DragSessionEvent } from '../../machines/drag-session.types';
import type { Effect } from '../protocol/effects';
import { type Drop, type DropInfo, forFormat } from '../protocol/exchange';
import { replyIn } from '../protocol/reply';
import { attempt, isThenable } from './attempt';
import type { Drag } from './drag';
import type { LocatedMatch } from './matching';

/** A drop: the veto, the rendering of the offer and the receiver, each of which may be async. */
export class Transfer {
  /** What the receiver handed back for the source. */
  reply: unknown;
  private readonly controller = new AbortController();
  private readonly info: DropInfo;
  private readonly stepsAtRelease: number;
  private value: unknown;
  private stopTimer: (() => void) | undefined;

  constructor(
    private readonly drag: Drag,
    readonly target: LocatedMatch,
  ) {
    this.stepsAtRelease = drag.environment.queue.count;
    const { info, x, y } = target;
    const { effect, place } = drag.context;
    const { signal } = this.controller;
    const { getDropRect } = drag.source.options;
    const rect = attempt(() => getDropRect?.(info.targetId, { x, y }), drag.environment.report);
    this.info = {
      ...info,
      x,
      y,
      effect: effect as Effect,
      signal,
      ...(place && { place }),
      ...(rect && { rect }),
    };
  }

  askForVeto(): void {
    this.await(
      () => this.target.entry.options.onDrop?.(this.info),
      (answer) =>
        answer === false
          ? this.drag.send({ type: 'drop.veto' })
          : this.proceed({ type: 'drop.approve' }),
    );
  }

  renderOffer(): void {
    const offered = forFormat(this.drag.offers, this.info.format.name)?.value;
    this.await(
      () => (typeof offered === 'function' ? offered(this.info) : offered),
      (value) => {
        this.value = value;
        this.proceed({ type: 'offer.ready' });
      },
    );
  }

  callReceiver(): void {
    const { drag, target, info } = this;
    const { receive } =
      forFormat(target.entry.options.accepts, info.format.name) ?? target.acceptance;
    const report: Drop['report'] = (result, cause) => {
      if (result === 'error' && !drag.result) {
        drag.error = cause ?? new Error(`Target "${info.targetId}" reported an error.`);
      }
      drag.send({ type: 'receiver.report', result });
    };
    this.await(
      () => receive(this.value as never, { ...info, report }),
      (answer) => {
        this.reply = replyIn(answer);
        drag.send({ type: 'receiver.done', declined: answer === false });
      },
    );
  }

  abortDrop(): void {
    this.controller.abort();
  }

  close(): void {
    this.stopTimer?.();
    this.value = undefined;
  }

  /** Goes on after any driver calls that the drop's callbacks made, so that a `cancel` counts. */
  private proceed(event: DragSessionEvent): void {
    const { drag } = this;
    const { queue } = drag.environment;
    if (queue.count === this.stepsAtRelease) drag.send(event);
    else queue.run(() => drag.send(event));
  }

  /** Continues at once with a plain value, or as a later step with a promise's. */
  private await(run: () => unknown, next: (value: unknown) => void): void {
    const { drag } = this;
    let value: unknown;
    try {
      value = run();
      if (isThenable(value)) {
        this.wait(value, next);
        return;
      }
    } catch (error) {
      drag.fail(error);
      return;
    }
    next(value);
  }

  private wait(promise: PromiseLike<unknown>, next: (value: unknown) => void): void {
    const { drag } = this;
    const { environment } = drag;
    const { dropTimeout } = environment.options;
    if (dropTimeout !== undefined) {
      this.stopTimer ??= environment.later(dropTimeout, () => {
        drag.error = new Error(
          `The drop on "${this.info.targetId}" timed out after ${dropTimeout} ms.`,
        );
        drag.send({ type: 'drop.timeout' });
      });
    }
    // Work that ends after the drag was called off is expected, and so is its rejection.
    const unlessOver = (step: (value: unknown) => void) => (value: unknown) =>
      environment.queue.run(() => drag.result ?? step(value));
    Promise.resolve(promise).then(
      unlessOver(next),
      unlessOver((error) => drag.fail(error)),
    );
  }
}
