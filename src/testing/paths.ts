import type { Model, Stop } from './model';
import { WAITS } from './moves';

/** A tour takes up further goals while it stays within this many steps. */
const TOUR_LENGTH = 6;

const lastOf = (path: readonly Stop[]): Stop => path.at(-1) as Stop;
const isOver = (path: readonly Stop[]): boolean => lastOf(path).expected.state === 'resolved';

/** Ends a path as a user would: releases there, and lets the drop go through. */
export function finish(model: Model, path: Stop[]): Stop[] {
  for (const type of ['release', ...WAITS] as const) {
    const next = model.follow(lastOf(path), { type });
    if (next) path.push(next);
  }
  return path;
}

/**
 * Whole drags that together reach every goal: the shortest to each way of ending, and then a few
 * tours through what those left out.
 */
export function planPaths(model: Model): Stop[][] {
  const paths: Stop[][] = [];
  const reached = new Set<string>();
  const isNew = (way: readonly Stop[]): boolean => !reached.has(lastOf(way).goal);
  const note = (path: readonly Stop[]): void => {
    for (const { goal } of path) reached.add(goal);
  };
  const ways = model.waysFrom(model.start);

  for (const way of [...ways.filter(isOver), ...ways]) {
    if (!isNew(way)) continue;
    const path = [...way];
    note(path);
    while (!isOver(path) && path.length < TOUR_LENGTH) {
      const onward = model.waysFrom(lastOf(path)).find(isNew);
      if (!onward || path.length + onward.length > TOUR_LENGTH) break;
      path.push(...onward);
      note(onward);
    }
    paths.push(finish(model, path));
    note(path);
  }
  return paths;
}
