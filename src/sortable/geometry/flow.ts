import type { Point, Rect } from '../../protocol/geometry';
import { type Axis, centreOf, endOf, OTHER, SIZE } from './boxes';

/** How a list's items follow one another. */
export interface Flow {
  /** The axis of a line, on which one item follows another. */
  readonly along: Axis;
  /** There is more than one line. */
  readonly wraps: boolean;
  /** The axis on which the list as a whole gets longer. */
  readonly grows: Axis;
  /** For each axis, 1 if later items lie further right or down, and else -1. */
  readonly sign: Point;
}

function sideOf(a: Rect, b: Rect, axis: Axis): number {
  const overlap = Math.min(endOf(a, axis), endOf(b, axis)) - Math.max(a[axis], b[axis]);
  const isClear = overlap < Math.min(a[SIZE[axis]], b[SIZE[axis]]) / 2;
  return isClear ? Math.sign(centreOf(b, axis) - centreOf(a, axis)) : 0;
}

/** On each axis, whether a box lies clear after another (1), clear before it (-1) or level (0). */
function stepBetween(a: Rect, b: Rect): Point {
  const [x, y] = [sideOf(a, b, 'x'), sideOf(a, b, 'y')];
  if (x || y) return { x, y };
  // They are fanned out, like a hand of cards.
  const apart = (axis: Axis): number => centreOf(b, axis) - centreOf(a, axis);
  const axis = Math.abs(apart('x')) > Math.abs(apart('y')) ? 'x' : 'y';
  return { x, y, [axis]: Math.sign(apart(axis)) };
}

/**
 * Reads the flow from the boxes of a list's first items, and of its last. `layout` is the app's own
 * word on it.
 */
export function flowOf(
  boxes: readonly Rect[],
  last: Rect | undefined,
  writing: Point,
  layout?: 'vertical' | 'horizontal' | 'grid',
): Flow {
  const steps = boxes.slice(1).map((box, n) => stepBetween(boxes[n] as Rect, box));
  const straight = (axis: Axis): Point[] =>
    steps.filter((step) => step[axis] && !step[OTHER[axis]]);
  const count = (axis: Axis, sign: number): number =>
    steps.filter((step) => step[axis] === sign).length;
  // Items go back at the end of each line, and lines never do.
  const returns = (axis: Axis): number => Math.min(count(axis, 1), count(axis, -1));
  const [sideBySide, stacked] = [straight('x').length, straight('y').length];
  const leansToX =
    sideBySide && stacked ? returns('x') - returns('y') || sideBySide - stacked + 0.5 : sideBySide;
  const seen = leansToX > 0 || (layout === 'grid' && !returns('y')) ? 'x' : 'y';
  const along = layout === 'vertical' ? 'y' : layout === 'horizontal' ? 'x' : seen;
  const across = OTHER[along];

  const sign = { ...writing };
  const whole = boxes[0] && last ? stepBetween(boxes[0], last) : undefined;
  const forwards = straight(along).reduce((sum, step) => sum + step[along], 0);
  sign[along] = Math.sign(forwards) || whole?.[along] || sign[along];
  sign[across] = whole?.[across] || Math.sign(count(across, 1) - count(across, -1)) || sign[across];
  const turnsBack = steps.some((step) => step[across] && step[along] !== sign[along]);
  const turnsLater = !!whole?.[across] && steps.every((step) => !step[across]);
  const wraps = layout ? layout === 'grid' : turnsBack || turnsLater;
  return { along, wraps, grows: wraps ? across : along, sign };
}

/** Where a box begins and ends on an axis, in numbers that rise from earlier items to later. */
export function spanOf({ sign }: Flow, box: Rect, axis: Axis): [start: number, end: number] {
  return sign[axis] > 0 ? [box[axis], endOf(box, axis)] : [-endOf(box, axis), -box[axis]];
}

/** A box moved on an axis so that its span begins at `start`. */
export function startingAt({ sign }: Flow, box: Rect, axis: Axis, start: number): Rect {
  return { ...box, [axis]: sign[axis] > 0 ? start : -start - box[SIZE[axis]] };
}

/** Parts things that are in order into the lines that they lie on. */
export function linesOf<T extends { readonly box: Rect }>(flow: Flow, things: readonly T[]): T[][] {
  const { along, wraps, sign } = flow;
  const lines: T[][] = [];
  for (const thing of things) {
    const line = lines.at(-1);
    const step = line && stepBetween((line.at(-1) as T).box, thing.box);
    if (step && (!wraps || step[along] === sign[along])) line.push(thing);
    else lines.push([thing]);
  }
  return lines;
}
