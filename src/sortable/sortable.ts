import type { Registration } from '../driver/options';
import { createList } from './create-list';
import type { SortableOptions } from './options';
import { flatPlacers } from './place/placers';

/**
 * Lets the user reorder an element's children, and move them between lists. It never moves a node:
 * `onChange` says what the user asks for, and you render it.
 *
 * @example
 * sortable(list, {
 *   items: () => tasks,
 *   onChange(change) {
 *     tasks = applySort(tasks, change);
 *     render();
 *   },
 * });
 */
export function sortable<T>(
  element: Element,
  options: SortableOptions<T>,
): Registration<SortableOptions<T>> {
  const kind = { name: 'sortable', placers: flatPlacers };
  return createList(element, options as SortableOptions<unknown>, kind) as Registration<
    SortableOptions<T>
  >;
}
