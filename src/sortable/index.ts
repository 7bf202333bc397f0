export { applySort, type SortChange } from './change';
export type { ListDrop, SortableOptions } from './options';
export { sortable } from './sortable';
