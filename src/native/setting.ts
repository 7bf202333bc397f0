import type { DomHost, Host } from '../dom/internal';
import { reportTo } from '../driver/attempt';
import type { Outcome } from '../protocol/outcome';
import { PageDrag } from './page-drag';

/** The options of `enableNativeDrags`. */
export interface NativeOptions {
  /** Default: the host of `draggable` and `dropTarget`. */
  readonly host?: DomHost;
  /** Keeps the browser from opening a file that misses every drop zone. Default `true`. */
  readonly blockNavigation?: boolean;
  /** The most files and folders in one drop. More end it with `error`. Default 10,000. */
  readonly maxFiles?: number;
  /** The longest text that is decoded, in characters. Default 64 MiB. */
  readonly maxSize?: number;
  /** Milliseconds that a source waits for another window's receiver. Default 30,000. */
  readonly timeout?: number;
  /** Hears how each drag from outside ends. Default: an `error` goes to the host's `onError`. */
  readonly onEnd?: (outcome: Outcome) => void;
}

/** What the native drags of one host share. */
export class Setting {
  /** The options of each call that has not been undone. The latest count. */
  readonly calls: NativeOptions[] = [];

  readonly pageDrag = new PageDrag();

  constructor(readonly host: Host) {}

  get options(): NativeOptions {
    return this.calls.at(-1) ?? {};
  }

  readonly report = (error: unknown): void => reportTo(this.host.settings.onError, error);

  isInHand(sourceId: string): boolean {
    return this.host.hasDragInHand && this.host.driver.getSnapshot().sourceId === sourceId;
  }

  /** Starts a timer on the host's clock. Returns a function that calls it off. */
  later(milliseconds: number, callback: () => void): () => void {
    const clock = this.host.settings.clock ?? globalThis;
    const timer = clock.setTimeout(callback, milliseconds) as number;
    return () => clock.clearTimeout(timer);
  }
}
