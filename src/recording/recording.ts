import type { DragSessionEvent, DragSessionOutput } from '../../machines/drag-session.types';
import type { DropEffect } from '../protocol/effects';

export const FORMAT = 'dragchart-recording';
export const VERSION = 1;
export const MAX_DRAGS = 100;
export const MAX_STEPS = 200;

/** An event that the chart was told, and where it left the chart. */
export interface RecordedStep {
  readonly event: DragSessionEvent;
  /** The full name of the state, such as `over-target.accepting`. */
  readonly state: string;
  readonly effect: DropEffect;
}

/** One drag of a recording. */
export interface RecordedDrag {
  /** The first is the `drag.start`. */
  readonly steps: readonly RecordedStep[];
  /** `null` if the drag had not ended. */
  readonly outcome: DragSessionOutput | null;
}

/** Drags as plain JSON: ids, format names, effects and points, but no payloads and no errors. */
export interface Recording {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  /** In the order that they started. */
  readonly drags: readonly RecordedDrag[];
}
