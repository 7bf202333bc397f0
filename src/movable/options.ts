import { checkDraggable, type DomHost, type DraggableOptions } from '../dom/internal';
import { check, checkCallbacks, flawInFunction, flawInPoint } from '../driver/checks';
import type { Drop } from '../protocol/exchange';
import type { Point } from '../protocol/geometry';
import type { Outcome } from '../protocol/outcome';

/** The options of `movable`. The others are as for `draggable`. */
export interface MovableOptions
  extends Omit<
    DraggableOptions,
    'offers' | 'preview' | 'previewOffset' | 'native' | 'axis' | 'grid' | 'within' | 'onMove'
  > {
  /** Where the app has rendered it, in CSS pixels that grow to the right and downwards. */
  readonly position: Point | (() => Point);
  /**
   * Saves and renders the new position. The element waits there for a promise, and goes back if
   * that rejects, or if the answer is `false`.
   */
  readonly onChange: (to: Point, drop: Drop) => unknown;
  /** It is now shown at another position: during the drag, or on going back. */
  readonly onMove?: (at: Point) => void;
  /** Keeps it to one axis. */
  readonly axis?: 'x' | 'y';
  /** Keeps its position to multiples of this many pixels. */
  readonly grid?: number | Point;
  /** Keeps all of it inside this element, or inside all that this element can scroll to. */
  readonly within?: Element | null;
  /** How many pixels an arrow key moves it. Default 10. */
  readonly step?: number;
  /** Data for targets, which it can then be dropped on as well. Default: none. */
  readonly offers?: DraggableOptions['offers'];
  /** A target has taken its `offers` as a move. Delete it here: `onEnd` hears `move` for a new position too. */
  readonly onRemove?: (outcome: Outcome) => void;
  /** Default: the default host. */
  readonly host?: DomHost;
}

/** The position as it is now. It throws for one that is no point. */
export function positionOf({ position }: MovableOptions): Point {
  const point = typeof position === 'function' ? position() : position;
  check("movable's position", flawInPoint(point));
  return { x: point.x, y: point.y };
}

export function checkMovable(element: Element, options: MovableOptions): void {
  const { position, onChange, onMove, onRemove, onStart, step = 1, grid = 0, ...rest } = options;
  const spacings = typeof grid === 'number' ? [grid] : [grid?.x, grid?.y];
  check(
    'movable',
    (position ? '' : 'position is missing. Give { x, y }, or a function that gives that.') ||
      flawInFunction('onChange', onChange) ||
      (Number.isFinite(step) && step > 0 ? '' : `step is ${step}. Give pixels, more than 0.`) ||
      (spacings.every(Number.isFinite) ? '' : 'grid must be pixels, or { x, y }, and finite.'),
  );
  // A function may not be ready to answer before the first drag.
  if (typeof position !== 'function') positionOf(options);
  checkCallbacks('movable', { onMove, onRemove, onStart });
  checkDraggable(element, { ...rest, grid });
}
