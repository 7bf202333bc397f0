import { onMount } from 'svelte';
import { list, nestedList, positioned, source, target } from '../binding/kinds';
import type {
  BoundDraggable,
  BoundDropTarget,
  BoundMovable,
  BoundSortable,
  BoundTree,
  MaybeGetter,
} from '../binding/options';
import { watchDrag } from '../binding/watch-drag';
import type { DomHost } from '../dom/internal';
import {
  type DragSnapshot,
  IDLE,
  type SourceSnapshot,
  type TargetSnapshot,
} from '../driver/snapshots';
import { type Connected, reactive, useBinding, type View } from './use-binding';

/**
 * `draggable` for a component. Give a getter for options that change.
 *
 * @example
 * const drag = useDraggable(() => ({ offers: [offer(text, title)] }));
 * // <li {@attach drag.ref} class:faded={drag.isDragging}>
 */
export function useDraggable(
  options: MaybeGetter<BoundDraggable<View>>,
): Connected<SourceSnapshot> {
  return useBinding(source, options);
}

/**
 * `dropTarget` for a component.
 *
 * @example
 * const drop = useDropTarget({ accepts: [accept(text, addNote)] }); // drop.isOver, drop.effect
 */
export function useDropTarget(
  options: MaybeGetter<BoundDropTarget>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(target, options);
}

/**
 * `sortable` for a component.
 *
 * @example
 * const list = useSortable(() => ({ items, onChange: (change) => (items = applySort(items, change)) }));
 * // <ul {@attach list.ref}>
 */
export function useSortable<T>(
  options: MaybeGetter<BoundSortable<T, View>>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(list<T>(), options);
}

/**
 * `tree` for a component.
 *
 * @example
 * const files = useTree(() => ({ items: roots, onChange: (change) => (roots = applyTree(roots, change)) }));
 * // <div {@attach files.ref}>
 */
export function useTree<T>(
  options: MaybeGetter<BoundTree<T, View>>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(nestedList<T>(), options);
}

/**
 * `movable` for a component.
 *
 * @example
 * const note = useMovable({ position: () => at, onChange: (to) => (at = to) });
 * // <p {@attach note.ref} style:translate="{at.x}px {at.y}px">
 */
export function useMovable(options: MaybeGetter<BoundMovable>): Connected<SourceSnapshot> {
  return useBinding(positioned, options);
}

/**
 * The latest drag of a host, by default the default one. It is idle until the component mounts.
 *
 * @example
 * const drag = useDragState(); // drag.state
 */
export function useDragState(host?: DomHost): DragSnapshot {
  const [drag, write] = reactive(IDLE);
  onMount(() => watchDrag(host, write));
  return drag;
}
