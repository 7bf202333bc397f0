import type { DragSessionContext, DragSessionEvent } from '../../machines/drag-session.types';
import type { DragInfo, Offer } from '../protocol/exchange';
import type { Result } from '../protocol/outcome';
import type { Environment } from './environment';
import type { SourceOptions } from './options';
import type { Entry } from './registry';

/** One drag, as its hover and its transfer see it. */
export interface Drag {
  readonly environment: Environment;
  readonly source: Entry<SourceOptions>;
  readonly offers: readonly Offer[];
  readonly info: DragInfo;
  readonly context: DragSessionContext;
  readonly result: Result | null;
  readonly isInHand: boolean;
  /** The cause, should the drag end in `error`. */
  error: unknown;
  /** Tells the chart, and then does what it asks. */
  send(event: DragSessionEvent): void;
  /** Ends the drag with an error, unless it has its result already. */
  fail(error: unknown): void;
  /** As a later step, fails a drag that is still in hand, or else reports the error. */
  failLater(error: unknown): void;
  /** Runs user code that is not waited for. If it throws or rejects, a drag in hand fails. */
  guard<T>(run: () => T): T | undefined;
  /** Brings the snapshots up to date. */
  publish(): void;
  /** As `publish`, when nothing can have changed but the place and the targets around. */
  publishDetails(): void;
}
