import { originOf } from './page/events';
import { lineage } from './page/tree';
import type { Source } from './registered';

/** The element that takes the focus for a source. */
export function handleOf({ element, options: { handle } }: Source): Element | null {
  return typeof handle === 'string' ? element.querySelector(handle) : (handle ?? element);
}

/** The elements from where an event began out to a source, and its handle's index there, or -1. */
export function pathOf(
  { element, options: { handle } }: Source,
  event: Event,
): [Element[], number] {
  const line = lineage(originOf(event));
  const path = line.slice(0, line.indexOf(element) + 1);
  const isHandle = (part: Element): boolean =>
    typeof handle === 'string' ? part.matches(handle) : part === (handle ?? element);
  return [path, path.findIndex(isHandle)];
}
