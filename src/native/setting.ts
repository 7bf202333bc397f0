import { type DomHost, defaultHost, type Host } from '../dom/internal';
import { reportTo } from '../driver/attempt';
import { checkCallbacks } from '../driver/checks';
import { checkLimit, MAX_TIMEOUT } from '../protocol/limits';
import { mistake } from '../protocol/mistake';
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

/** Checks a call's options, and returns the host that they are for. */
export function checkedHost(caller: string, options: NativeOptions): Host {
  checkLimit(caller, 'maxFiles', options.maxFiles);
  checkLimit(caller, 'maxSize', options.maxSize);
  checkLimit(caller, 'timeout', options.timeout, MAX_TIMEOUT);
  checkCallbacks(caller, { onEnd: options.onEnd });
  const host = (options.host ?? defaultHost()) as Host;
  if (!host.watchTargets) mistake(`${caller}: host is no DOM host. Make one with createDomHost().`);
  return host;
}

/** What the native drags of one host share, or its cuts and pastes. */
export class Setting {
  /** The options of each call that has not been undone. The latest count. */
  private readonly calls: NativeOptions[] = [];

  readonly pageDrag = new PageDrag();

  constructor(readonly host: Host) {}

  get options(): NativeOptions {
    return this.calls.at(-1) ?? {};
  }

  /** Returns the call's undo, which calls `onLastUndone` when no other is left. */
  addCall(options: NativeOptions, onLastUndone: () => void): () => void {
    const { calls } = this;
    const call = { ...options };
    calls.push(call);
    return () => {
      if (!calls.includes(call)) return;
      calls.splice(calls.indexOf(call), 1);
      if (!calls.length) onLastUndone();
    };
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
