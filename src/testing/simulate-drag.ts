import { isElement, lineage } from '../dom/page/tree';
import type { Driver } from '../driver/driver';
import type { Effect } from '../protocol/effects';
import type { Point } from '../protocol/geometry';
import { mistake } from '../protocol/mistake';
import type { Outcome } from '../protocol/outcome';
import type { Place } from '../protocol/place';
import { hoverElement, sourceAround, targetAround } from './elements';
import { endLeftovers } from './leftovers';
import { excuseFromAct, rendered } from './rendering';

/** The options of `simulateDrag`. */
export interface SimulateOptions {
  /** Needed when the source is an id. Default: the driver that the element is draggable in. */
  readonly driver?: Driver;
  /** Asked for as a held key would. Default: left to the source and the target. */
  readonly effect?: Effect;
  /** Where to drop, from the target's top left corner. Default: its middle. */
  readonly at?: Point;
  /** Where to drop, in the target's own terms: `{ index: 2 }` in a list, say. It needs no layout. */
  readonly place?: Place;
}

const refuse = (problem: string): never => mistake(`simulateDrag: ${problem}`);

function findSource(source: string | Element, driver?: Driver): { id: string; driver: Driver } {
  if (typeof source === 'string') {
    return driver ? { id: source, driver } : refuse(`"${source}" is an id. Give { driver } too.`);
  }
  if (!isElement(source)) refuse(`the source is ${source}. Give an id or an element.`);
  const found =
    sourceAround(source, driver) ??
    refuse(
      `this <${source.localName}> is not draggable, nor in anything that is. Register it first.`,
    );
  if (source.isConnected) endLeftovers(found.driver, source.ownerDocument);
  return found;
}

function drag(
  source: string | Element,
  target: string | Element,
  options: SimulateOptions,
): Promise<Outcome> {
  const { id, driver } = findSource(source, options.driver);
  if (typeof target !== 'string' && !isElement(target)) {
    refuse(`the target is ${target}. Give an id or an element.`);
  }
  if (options.at !== undefined && typeof options.at !== 'object') {
    refuse(
      `at is ${JSON.stringify(options.at)}. Give a point, or name the place by its element or by place.`,
    );
  }
  const { at, place } = options;
  const earlierId = driver.getSnapshot().dragId;
  const outcome = driver.start(id);
  const { dragId } = driver.getSnapshot();
  // It did not lift, and any drag in hand is someone else's.
  if (dragId === earlierId) return outcome;
  try {
    driver.requestEffect(options.effect ?? null);
    if (typeof target === 'string') driver.moveTo(target, at, place);
    else if (place) driver.moveTo(targetAround(target, driver)?.id ?? null, at, place);
    else hoverElement(driver, target, at);
  } catch (error) {
    driver.cancel(dragId as string);
    throw error;
  }
  driver.drop();
  return outcome;
}

/**
 * Lifts a source, moves it to a target and releases it, with no layout and no input events. Each is
 * an id, or an element in or of a registered one. Resolves to the outcome once the drop has settled
 * and the page has rendered it. It needs no `act`.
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
  const elements = [source, target].filter(isElement);
  const surroundings = elements.flatMap(lineage).filter((outer) => !outer.matches('html,body'));
  // A drop that never settles is no excuse in the next test, which has a page of its own.
  const endExcuse = excuseFromAct(
    () => !surroundings.length || surroundings.some(({ isConnected }) => isConnected),
  );
  try {
    const outcome = await drag(source, target, options);
    const page = elements[0]?.ownerDocument ?? globalThis.document;
    if (page) await rendered(page);
    return outcome;
  } finally {
    endExcuse();
  }
}
