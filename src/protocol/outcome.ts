import { ALL_EFFECTS, type Effect } from './effects';

/** How a drag ended. Only on `move` may the source delete its data. */
export type Result = Effect | 'none' | 'cancel' | 'error';

export const ALL_RESULTS: readonly Result[] = [...ALL_EFFECTS, 'none', 'cancel', 'error'];

export function isResult(value: unknown): value is Result {
  return ALL_RESULTS.includes(value as Result);
}

/** Why the user or the program called a drag off. */
export type CancelReason = 'requested' | 'escape' | 'pointer-lost';

/** Tells the cases of one result apart. The protocol's page lists which go with which. */
export type Reason =
  | CancelReason
  | 'taken'
  | 'reported'
  | 'no-target'
  | 'no-shared-effect'
  | 'refused'
  | 'vetoed'
  | 'declined'
  | 'threw'
  | 'timeout'
  | 'destroyed'
  | 'busy'
  | 'pending'
  | 'disabled';

/** The end of a drag, as its source hears it. */
export interface Outcome {
  readonly result: Result;
  readonly reason: Reason;
  readonly sourceId: string;
  /** The target that the drag ended on. */
  readonly targetId?: string;
  /** The name of the format agreed with that target. */
  readonly format?: string;
  /** The cause, when the result is `error`. */
  readonly error?: unknown;
  /** What the receiver handed back, with `reply(value)`. */
  readonly reply?: unknown;
}
