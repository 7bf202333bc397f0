import { messageOf } from '../protocol/wire';
import { listen, type Port } from './port';

/** Waits for the first list of targets, or for a sign that none will come. */
export class Readiness {
  readonly promise: Promise<boolean>;
  private resolve: ((isReady: boolean) => void) | undefined;
  private stopWaiting: (() => void) | undefined;

  constructor(private readonly report: (error: Error) => void) {
    this.promise = new Promise((resolve) => {
      this.resolve = resolve;
    });
  }

  watch(port: Port, timeout: number | undefined): void {
    if (!this.resolve) return;
    const giveUp = (): void => this.fail(`${timeout} ms have passed`);
    const timer = timeout === undefined ? undefined : setTimeout(giveUp, timeout);
    // Only a Worker's errors are the other side's: a worker's own scope has this event too.
    const error = (event: unknown): void => this.failWith(event);
    const stopListening = 'terminate' in port ? listen(port, { error }) : undefined;
    this.stopWaiting = () => {
      clearTimeout(timer);
      stopListening?.();
    };
    // A worker of Node's that has exited already fires nothing more.
    if ('threadId' in port && port.threadId === -1) this.fail('the worker has exited');
  }

  settle(isReady: boolean): void {
    this.stopWaiting?.();
    this.resolve?.(isReady);
    this.resolve = this.stopWaiting = undefined;
  }

  fail(why: string, cause?: unknown): void {
    if (!this.resolve) return;
    this.settle(false);
    const cure = 'Check that the other side loads, and calls publishTargets.';
    this.report(new Error(`dragchart: no targets have come, and ${why}. ${cure}`, { cause }));
  }

  /** Node gives the error. A browser gives an event, with no message if the script did not load. */
  private failWith(event: unknown): void {
    const hasWords = !!(event as Partial<Error> | undefined)?.message;
    this.fail(
      hasWords ? `the worker failed (${messageOf(event)})` : 'the worker did not load',
      event,
    );
  }
}
