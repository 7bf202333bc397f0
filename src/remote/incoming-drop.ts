import { createDriver } from '../driver/create-driver';
import type { Driver } from '../driver/driver';
import type { TargetOptions } from '../driver/options';
import { accept, type DropInfo, forFormat, offer } from '../protocol/exchange';
import { defineFormat } from '../protocol/formats';
import { MAX_TEXT } from '../protocol/limits';
import type { Outcome } from '../protocol/outcome';
import { messageOf } from '../protocol/wire';
import { encodeReply } from '../protocol/wire-reply';
import type { Link } from './link';
import type { Ask } from './messages';
import { unpack } from './payload';

/**
 * A drop on a published target. It runs as a drag of its own, whose offer is fetched over the port,
 * so the chart rules the veto, the reports and a cancel here as it does anywhere.
 */
export class IncomingDrop {
  private readonly driver: Driver;
  /** Set once the data has been asked for. */
  private deliver: ((payload: unknown) => void) | undefined;
  private hasData = false;
  private isOver = false;

  constructor(
    private readonly link: Link,
    private readonly ask: Ask,
    private readonly maxSize: number | undefined,
    private readonly onEnd: () => void,
  ) {
    this.driver = createDriver({ dropTimeout: ask.timeout, onError: link.report });
  }

  /** The target's options are read when they are used. */
  start(target: { readonly options: TargetOptions } | undefined): void {
    const { driver } = this;
    const { sourceId, targetId, formats, format, effect, x, y } = this.ask;
    driver.addSource({
      id: sourceId,
      effects: [effect],
      offers: formats.map((name) => offer(defineFormat(name), (drop) => this.fetch(drop))),
      onEnd: (outcome) => this.finish(outcome),
    });
    void driver.start(sourceId);
    // With a target that has gone, or no longer takes the format, the drag ends in `none`.
    const agreed = target && forFormat(target.options.accepts, format);
    if (agreed) {
      const receiver = accept(agreed.format, (value, drop) =>
        (forFormat(target.options.accepts, format) ?? agreed).receive(value as never, drop),
      );
      driver.addTarget({ ...target.options, accepts: [receiver] });
      driver.moveTo(targetId, { x, y });
    }
    driver.drop();
  }

  take(payload: unknown): void {
    this.hasData = !!this.deliver;
    this.deliver?.(payload);
  }

  /** A message could not be read. If this drop waits for its data, that may have been it. */
  missMessage(error: Error): void {
    if (this.deliver && !this.hasData) this.abandon(error);
  }

  cancel(): void {
    this.driver.cancel();
  }

  /** Ends at once. The source hears of it only if there is an error to tell. */
  abandon(error?: Error): void {
    this.finish(error && { result: 'error', reason: 'threw', error });
    this.driver.destroy();
  }

  private async fetch({ format }: DropInfo): Promise<unknown> {
    const { payload } = await new Promise<{ payload: unknown }>((resolve) => {
      this.deliver = (payload) => resolve({ payload });
      this.link.send({ type: 'approve', drop: this.ask.drop });
    });
    return unpack(format, payload, this.maxSize);
  }

  private finish(outcome: Omit<Outcome, 'sourceId'> | undefined): void {
    if (this.isOver) return;
    this.isOver = true;
    this.onEnd();
    if (!outcome) return;
    const { result, reason, error } = outcome;
    const reply = encodeReply(outcome.reply, this.link.report);
    this.link.tell({
      type: 'done',
      drop: this.ask.drop,
      result,
      isReported: reason === 'reported',
      error: (result === 'error' && messageOf(error).slice(0, MAX_TEXT)) || undefined,
      ...(reply && { reply }),
    });
  }
}
