import type { Direction, TargetExtension } from '../../dom/internal';
import type { Effect } from '../../protocol/effects';
import type { Point } from '../../protocol/geometry';
import type { Place } from '../../protocol/place';
import type { SortChange } from '../change';
import type { Plan } from '../plan';

/** Where a drag is to go in a list. With none of `point`, `part` and `place`, it stays. */
export interface Request {
  readonly effect: Effect;
  /** A pointer, local to the list. */
  readonly point?: Point;
  /** The element that the focus or a click has come to. */
  readonly part?: Element;
  /** A place that a key leads to, or that a recording names. */
  readonly place?: Place;
}

/** One way in which drops find their place: between rows, on a row, by a swap, or in a tree. */
export interface Placer {
  /** Gives the plan its effect and its place. Returns `false` if the drag is refused. */
  place(plan: Plan, request: Request): boolean;
  /** Where an arrow key leads, or nothing if that is out of the list. */
  step(plan: Plan, direction: Direction): Place | undefined;
  /** The plan's place, in the terms that `place` takes. */
  placeOf(plan: Plan): Place;
  /** The same, as it is announced. */
  announce(plan: Plan): ReturnType<TargetExtension['place']>;
  /** At the release: fixes the plan's place against later changes, and tells it in the app's terms. */
  release(plan: Plan): SortChange<unknown>;
  /** Whether a change would leave everything where it is. */
  isInPlace(plan: Plan, change: SortChange<unknown>): boolean;
  /** The list has changed, or the drag has left it. */
  forget(): void;
  /** The drag has left the list, or was released. */
  leave?(): void;
}

/** A whole number from a place, which may come from a file. */
export function numberIn(place: Place | undefined, name: string): number | undefined {
  const value = place?.[name];
  return Number.isInteger(value) ? (value as number) : undefined;
}
