import { isEffect } from '../protocol/effects';
import type { Drop, DropInfo } from '../protocol/exchange';
import { decodeReply } from '../protocol/wire-reply';
import type { Link } from './link';
import type { Done } from './messages';
import { pack } from './payload';

/** A drop on a remote target, as the source's side sees it: first the veto, then the data. */
export class OutgoingDrop {
  private hasSentData = false;
  /** The other side's last word, or why there will be none. */
  private end: Done | Error | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly link: Link,
    private readonly id: number,
    private readonly info: DropInfo,
  ) {}

  /** Stands in for the target's `onDrop`. */
  async ask(targetId: string, timeout: number): Promise<boolean> {
    const { link, id: drop, info } = this;
    const { sourceId, effect, x, y, signal } = info;
    const formats = info.formats.map(({ name }) => name);
    const format = info.format.name;
    this.timer = setTimeout(() => {
      this.fail(new Error(`dragchart: "${info.targetId}" did not confirm within ${timeout} ms.`));
    }, timeout);
    signal.addEventListener('abort', () => this.end ?? link.tell({ type: 'cancel', drop }));
    await this.answerTo(() =>
      link.send({ type: 'ask', drop, sourceId, targetId, formats, format, effect, x, y, timeout }),
    );
    if (!this.end) return true;
    if (this.end instanceof Error || this.end.result !== 'none') throw this.cause();
    return false;
  }

  /** Stands in for the target's receiver. */
  async send(value: unknown, drop: Drop, maxSize: number | undefined): Promise<unknown> {
    if (this.end) throw this.cause();
    const format = drop.formats.find(({ name }) => name === drop.format.name) ?? drop.format;
    const payload = pack(format, value, maxSize);
    this.hasSentData = true;
    await this.answerTo(() => this.link.send({ type: 'data', drop: this.id, payload }));
    const end = this.end as Done | Error | undefined;
    if (!end || end instanceof Error) throw this.cause();
    const { result, isReported } = end;
    if (result === 'none' && !isReported) return false;
    // A rejection after a cancel gives `cancel`, with the reason that it was cancelled for.
    if (!isReported && (result === 'error' || (result === 'cancel' && drop.signal.aborted))) {
      throw this.cause();
    }
    drop.report(result, result === 'error' ? this.cause() : undefined);
    return decodeReply(end.reply);
  }

  approve(): void {
    if (!this.hasSentData) this.wake?.();
  }

  finish(done: Done): void {
    if (isEffect(done.result) && !this.hasSentData) {
      this.fail(new Error('dragchart: the other side confirmed data that it had not been sent.'));
    } else this.settle(done);
  }

  /** Gives up, and tells the other side so. Returns whether the drop was still open. */
  fail(error: Error): boolean {
    if (this.end) return false;
    this.link.tell({ type: 'abandon', drop: this.id });
    this.settle(error);
    return true;
  }

  private settle(end: Done | Error): void {
    this.end ??= end;
    clearTimeout(this.timer);
    this.wake?.();
  }

  private answerTo(send: () => void): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
      send();
    });
  }

  private cause(): Error {
    const { end, info } = this;
    if (end instanceof Error) return end;
    return new Error(end?.error ?? `dragchart: "${info.targetId}" gave up the drop.`);
  }
}
