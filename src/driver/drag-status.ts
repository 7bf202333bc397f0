import type { DragSessionContext, DragState } from '../../machines/drag-session.types';
import type { Result } from '../protocol/outcome';

/** What snapshots are made from. */
export interface DragStatus {
  readonly id: string;
  readonly sourceId: string;
  readonly state: DragState;
  readonly result: Result | null;
  readonly context: DragSessionContext;
  readonly formatNames: readonly string[];
  /** The ids of the targets that its current one lies in. */
  readonly ancestors: readonly string[];
}
