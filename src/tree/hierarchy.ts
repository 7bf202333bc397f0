import type { Hierarchy } from '../sortable/list-view';
import { Outline } from './outline';

/** What a list must know of a tree to lift its rows. */
export const hierarchy: Hierarchy = {
  siblingIndex: (items, index) => Outline.of(items).nodes[index]?.index ?? -1,
  endOf: (items, index) => Outline.of(items).nodes[index]?.end ?? index + 1,
};
