import type { Effect } from '../../protocol/effects';
import type { Result } from '../../protocol/outcome';
import type { DragAdapter, ExpectedDrag, StepName } from '../adapter';

/** The names of the items in each list, in order. */
export type Lists = Readonly<Record<string, readonly string[]>>;

export const CASE_KINDS = ['place', 'retry', 'next', 'back', 'overlap'] as const;

/** The first word in the name of a case that is more than one drag along the chart. */
export type CaseKind = (typeof CASE_KINDS)[number];

/** What an app holds at the start, and what it lets a user do. */
export interface Board extends Pick<DragAdapter, 'effects' | 'keys'> {
  /** What each case starts with. The longest list needs two items, and is best with three. */
  readonly lists: Lists;
  /** Whether the user chooses the place in a list. Default `false`. */
  readonly sorted?: boolean;
  /** A list that takes nothing. */
  readonly refusing?: string;
  /** Kinds of case that the app does not allow. */
  readonly skip?: readonly CaseKind[];
  /** Milliseconds after the last step at which the items are read once more. Default 500. */
  readonly quietTime?: number;
  /** Milliseconds that the app may take to show a step. Default 1000, and 3000 on a page. */
  readonly timeout?: number;
}

/** One drag of a case. */
export interface PlannedDrag {
  /** Its turn in the case, from 0. It tells two pending saves apart. */
  readonly turn: number;
  readonly item: string;
  readonly from: string;
  /** The accepting list. */
  readonly to: string;
  /** In a sorted list, the item that it goes in front of, or `null` for the end. In place, itself. */
  readonly before: string | null;
  /** The same place as a position, with pending drops in their new places. */
  readonly index: number;
  /** It is put back where it was, which the app may refuse, or take with no save. */
  readonly isInPlace: boolean;
}

type Step<App> = (app: App, drag: PlannedDrag) => unknown;

/**
 * An adapter that knows where the app's items are. Its steps are a `DragAdapter`'s, and each is also
 * told which drag it belongs to. `driverAdapter`, `domAdapter` and `pageAdapter` make one.
 */
export interface BoardAdapter<App, Given extends unknown[] = []>
  extends Board,
    Partial<Record<Exclude<StepName, 'holdKey' | 'report'>, Step<App>>> {
  /** Makes a fresh app for each case. It gets what the case's `run` was given. */
  setup(...given: Given): App | Promise<App>;
  teardown?(app: App): unknown;
  /** Where the items are now. */
  read(app: App): Lists | Promise<Lists>;
  /** Where the server or the store has them. It is read once things are quiet. */
  readStored?(app: App): Lists | Promise<Lists>;
  /** Throws if anything else is wrong. It is tried until `timeout`, and is told the latest drag. */
  check?(app: App, expected: ExpectedDrag, drag: PlannedDrag): unknown;
  /** Lets time pass. Default: on the test's fake timers if it has any, and else for real. */
  wait?(app: App, milliseconds: number): unknown;
  lift: Step<App>;
  hoverAccepting: Step<App>;
  release: Step<App>;
  holdKey?(app: App, effect: Effect | null, drag: PlannedDrag): unknown;
  report?(app: App, result: Result, drag: PlannedDrag): unknown;
}
