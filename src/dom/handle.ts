import type { Source } from './registered';

/** The element that takes the focus for a source. */
export function handleOf({ element, options: { handle } }: Source): Element | null {
  return typeof handle === 'string' ? element.querySelector(handle) : (handle ?? element);
}
