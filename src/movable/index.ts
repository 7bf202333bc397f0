export { movable } from './movable';
export type { MovableOptions } from './options';
