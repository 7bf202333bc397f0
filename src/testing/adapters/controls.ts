import type { DropEffect, Effect } from '../../protocol/effects';
import type { Lists, PlannedDrag } from '../board/adapter';

/** What an app shows of its drags. */
export interface DragView {
  readonly isInHand: boolean;
  /** What a release would do. */
  readonly effect: DropEffect;
  /** The items whose drops have not settled. */
  readonly pending: readonly string[];
  /** An element that has a style which is meant to last only as long as a drag. */
  readonly leftover?: string;
}

/** How a ready-made adapter works one open app. Each function may be async. */
export interface Controls<App> {
  readonly app: App;
  read?(): Lists | Promise<Lists>;
  look(): DragView | Promise<DragView>;
  lift(drag: PlannedDrag): unknown;
  /** Moves to a list, at a drag's place in it if one is given, or with `null` off all targets. */
  hover(list: string | null, place?: PlannedDrag): unknown;
  holdKey(effect: Effect | null): unknown;
  release(): unknown;
  pressEscape(): unknown;
  /** Lets the app show what has just happened. */
  catchUp(): unknown;
  /** Ends any drag, and undoes what opening did. */
  close(): unknown;
}
