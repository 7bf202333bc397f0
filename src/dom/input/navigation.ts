import type { Driver } from '../../driver/driver';
import type { Rect } from '../../protocol/geometry';
import { boundsOf } from '../page/coordinates';
import { isReachable } from '../page/reachable';
import { isRightToLeft, topDocument, walk } from '../page/tree';
import { type Direction, type Target, targetElements } from '../registered';

/** The targets that would take the drag, before and after a place. */
function targetsAround(driver: Driver, from: Element, current?: Target): [Target[], Target[]] {
  const accepting = new Set(driver.acceptingTargets());
  const sides: [Target[], Target[]] = [[], []];
  let side = sides[0];
  walk(topDocument(from.ownerDocument).documentElement, (element) => {
    if (element === from) side = sides[1];
    if (element === current?.element) return;
    side.push(...targetElements.of(element, driver).filter(({ id }) => accepting.has(id)));
  });
  return sides;
}

function firstReachable(targets: readonly Target[], from: Element): Target | undefined {
  return targets.find(({ element }) => isReachable(element, from));
}

/** The next target in reading order, or the one before, going round at the ends. */
export function tabFrom(
  driver: Driver,
  from: Element,
  current: Target | undefined,
  isBackwards: boolean,
): Target | undefined {
  const [before, after] = targetsAround(driver, from, current);
  const round = [...after, ...before];
  return firstReachable(isBackwards ? round.reverse() : round, from);
}

/**
 * The nearest target in a direction, preferring those in line. Leading edges are compared, so that
 * size makes no difference and a target inside another is a step of its own. With none that way it
 * is the next in reading order, so that every arrow leads somewhere.
 */
export function arrowFrom(
  driver: Driver,
  from: Element,
  current: Target | undefined,
  direction: Direction,
): Target | undefined {
  const isVertical = direction === 'up' || direction === 'down';
  const isMirrored = !isVertical && isRightToLeft(from);
  const isForwards = (direction === 'down' || direction === 'right') !== isMirrored;
  /** Along the axis, growing in reading order, and then across it. */
  const spans = ({ x, y, width, height }: Rect): [number, number, number, number] => {
    if (isVertical) return [y, y + height, x, x + width];
    return isMirrored ? [-x - width, -x, y, y + height] : [x, x + width, y, y + height];
  };
  const [start, end, near, far] = spans(boundsOf(from));
  const [before, after] = targetsAround(driver, from, current);
  const [ahead, behind] = isForwards ? [after, before] : [before.reverse(), after.reverse()];

  const costs = new Map<Target, number>();
  for (const [index, target] of [...ahead, ...behind].entries()) {
    const [itsStart, itsEnd, itsNear, itsFar] = spans(boundsOf(target.element));
    const advance = Math.round(isForwards ? itsStart - start : start - itsStart);
    const aside = Math.max(itsNear - far, near - itsFar);
    const isInLine = aside < -1;
    const isThatWay = isInLine
      ? advance > 0 || (advance === 0 && index < ahead.length)
      : isForwards
        ? itsStart >= end - 1
        : itsEnd <= start + 1;
    const cost = isInLine ? advance : 1e7 + advance + aside;
    if (isThatWay) costs.set(target, cost);
  }
  const nearest = [...costs].sort(([, a], [, b]) => a - b).map(([target]) => target);
  return firstReachable([...nearest, ...ahead, ...(current ? [] : behind.reverse())], from);
}
