import { clamp } from '../dom/page/coordinates';
import type { Point } from '../protocol/geometry';
import type { MovableOptions } from './options';

type Axis = 'x' | 'y';
type Rules = Pick<MovableOptions, 'axis' | 'grid' | 'step'>;

/** The least and the most that a position may be. */
export type Limits = readonly [least: Point, most: Point];

export const byAxis = (along: (at: Axis) => number): Point => ({ x: along('x'), y: along('y') });

export const isSamePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** Measuring under a scale leaves noise in the last digits. Adding 0 turns -0 into 0. */
const tidy = (value: number): number => Math.round(value * 100) / 100 + 0;

function onGrid(
  { grid = 0 }: Rules,
  at: Axis,
  value: number,
  round: (lines: number) => number,
): number {
  const spacing = typeof grid === 'number' ? grid : grid[at];
  return tidy(spacing ? round(tidy(value / spacing)) * spacing : value);
}

/** The position nearest to `wanted` that the rules allow, for an element that is at `home`. */
export function constrain(wanted: Point, home: Point, rules: Rules, limits?: Limits): Point {
  return byAxis((at) => {
    if (rules.axis && rules.axis !== at) return home[at];
    // A drag along one axis leaves the other as it is, down to the last digit.
    const isStill = Math.abs(wanted[at] - home[at]) < 0.005;
    const snapped = isStill ? home[at] : onGrid(rules, at, wanted[at], Math.round);
    if (!limits) return snapped;
    const [least, most] = [tidy(limits[0][at]), tidy(limits[1][at])];
    // An element that is larger than its bounds, such as a map, is kept over all of them.
    const [low, high] = least <= most ? [least, most] : [most, least];
    if (snapped >= low - 0.01 && snapped <= high + 0.01) return snapped;
    const line =
      snapped < low ? onGrid(rules, at, low, Math.ceil) : onGrid(rules, at, high, Math.floor);
    return clamp(line, low, high);
  });
}

/** One step on from a position, or as far as the next line of the grid. */
export function stepFrom(from: Point, along: Axis, sign: 1 | -1, rules: Rules): Point {
  const { step = 10 } = rules;
  const round = sign > 0 ? Math.ceil : Math.floor;
  return { ...from, [along]: onGrid(rules, along, from[along] + sign * step, round) };
}
