export { applyTree } from './apply-tree';
export type { TreeChange } from './change';
export type { TreeOptions } from './options';
export { type TreeRow, type TreeShape, treeRows } from './rows';
export { tree } from './tree';
