import { chainOf, sourceElements, targetElements } from '../dom/internal';
import { boundsOf, middleOf } from '../dom/page/coordinates';
import { isElement, lineage } from '../dom/page/tree';
import type { Driver } from '../driver/driver';
import type { Effect } from '../protocol/effects';
import type { Point } from '../protocol/geometry';
import { mistake } from '../protocol/mistake';
import type { Outcome } from '../protocol/outcome';

/** The options of `simulateDrag`. */
export interface SimulateOptions {
  /** Needed when the source is an id. Default: the driver that the element is draggable in. */
  readonly driver?: Driver;
  /** Asked for as a held key would. Default: left to the source and the target. */
  readonly effect?: Effect;
  /** Where to drop, from the target's top left corner. Default: its middle. */
  readonly at?: Point;
}

const refuse = (problem: string): never => mistake(`simulateDrag: ${problem}`);

function findSource(source: string | Element, driver?: Driver): { id: string; driver: Driver } {
  if (typeof source === 'string') {
    return driver ? { id: source, driver } : refuse(`"${source}" is an id. Give { driver } too.`);
  }
  if (!isElement(source)) refuse(`the source is ${source}. Give an id or an element.`);
  return (
    lineage(source).flatMap((element) => sourceElements.of(element, driver))[0] ??
    refuse(
      `this <${source.localName}> is not draggable, nor in anything that is. Register it first.`,
    )
  );
}

/** Puts the drag on an element, and so on the innermost target around it that would take it. */
function hover(driver: Driver, target: Element, at: Point | undefined): void {
  const bounds = boundsOf(target);
  const point = at ? { x: bounds.x + at.x, y: bounds.y + at.y } : middleOf(bounds);
  // With no layout a point says nothing, so a list is told which of its rows is meant.
  const lists = at ? [] : lineage(target).flatMap((element) => targetElements.of(element, driver));
  lists.find(({ id }) => driver.acceptingTargets([id]).length)?.extension?.enterAt(target);
  driver.pointerMove({ ...point, chain: chainOf(driver, lineage(target), point) });
}

/**
 * Lifts a source, moves it to a target and releases it, with no layout and no input events. Each is
 * an id, or an element in or of a registered one. Resolves to the outcome once the drop settles.
 *
 * @example
 * const { result } = await simulateDrag(screen.getByText('Buy milk'), screen.getByText('Done'));
 * await simulateDrag('card-1', 'done', { driver, effect: 'copy' });
 */
export async function simulateDrag(
  source: string | Element,
  target: string | Element,
  options: SimulateOptions = {},
): Promise<Outcome> {
  const { id, driver } = findSource(source, options.driver);
  if (typeof target !== 'string' && !isElement(target)) {
    refuse(`the target is ${target}. Give an id or an element.`);
  }
  const earlierId = driver.getSnapshot().dragId;
  const outcome = driver.start(id);
  const { dragId } = driver.getSnapshot();
  // It did not lift, and any drag in hand is someone else's.
  if (dragId === earlierId) return outcome;
  try {
    driver.requestEffect(options.effect ?? null);
    if (typeof target === 'string') driver.moveTo(target, options.at);
    else hover(driver, target, options.at);
  } catch (error) {
    driver.cancel(dragId as string);
    throw error;
  }
  driver.drop();
  return outcome;
}
