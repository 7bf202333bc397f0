import type { DraggableOptions, DropTargetOptions } from '../dom/internal';
import type { MovableOptions } from '../movable/options';
import type { SortableOptions } from '../sortable/options';
import type { TreeOptions } from '../tree/options';
import type { Bound, Previewed } from './types';

// The options of what can be bound, for a framework whose views have the type `View`.

export type BoundDraggable<View> = DraggableOptions & Bound & Previewed<View>;
export type BoundDropTarget = DropTargetOptions & Bound;
export type BoundMovable = MovableOptions;
export type BoundSortable<T, View> = SortableOptions<T> & Previewed<View, [items: T[]]>;
export type BoundTree<T, View> = TreeOptions<T> & Previewed<View, [items: T[]]>;

/** Options, or a function that gives them and whose reads the framework follows. */
export type MaybeGetter<Options> = Options | (() => Options);

/** The spread reads every option, and so follows each one of a reactive object too. */
export function readOptions<Options extends object>(options: MaybeGetter<Options>): Options {
  return { ...(typeof options === 'function' ? options() : options) };
}
