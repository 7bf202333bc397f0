import {
  type MaybeRefOrGetter,
  onMounted,
  onScopeDispose,
  type Ref,
  shallowRef,
  type VNodeChild,
} from 'vue';
import { list, nestedList, positioned, source, target } from '../binding/kinds';
import type {
  BoundDraggable,
  BoundDropTarget,
  BoundMovable,
  BoundSortable,
  BoundTree,
} from '../binding/options';
import { watchDrag } from '../binding/watch-drag';
import type { DomHost } from '../dom/internal';
import {
  type DragSnapshot,
  IDLE,
  type SourceSnapshot,
  type TargetSnapshot,
} from '../driver/snapshots';
import { type Connected, useBinding } from './use-binding';

/**
 * `draggable` as a composable. Give a getter for options that change.
 *
 * @example
 * const { ref: card, isDragging } = useDraggable(() => ({ offers: [offer(text, props.title)] }));
 * // <li :ref="card">
 */
export function useDraggable(
  options: MaybeRefOrGetter<BoundDraggable<VNodeChild>>,
): Connected<SourceSnapshot> {
  return useBinding(source, options);
}

/**
 * `dropTarget` as a composable.
 *
 * @example
 * const { ref: notes, isOver, effect } = useDropTarget({ accepts: [accept(text, addNote)] });
 */
export function useDropTarget(
  options: MaybeRefOrGetter<BoundDropTarget>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(target, options);
}

/**
 * `sortable` as a composable.
 *
 * @example
 * const { ref: list } = useSortable(() => ({
 *   items: items.value,
 *   onChange: (change) => (items.value = applySort(items.value, change)),
 * }));
 */
export function useSortable<T>(
  options: MaybeRefOrGetter<BoundSortable<T, VNodeChild>>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(list<T>(), options);
}

/**
 * `tree` as a composable.
 *
 * @example
 * const { ref: element } = useTree(() => ({
 *   items: roots.value,
 *   onChange: (change) => (roots.value = applyTree(roots.value, change)),
 * }));
 */
export function useTree<T>(
  options: MaybeRefOrGetter<BoundTree<T, VNodeChild>>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(nestedList<T>(), options);
}

/**
 * `movable` as a composable.
 *
 * @example
 * const { ref: note } = useMovable({ position: () => at.value, onChange: (to) => (at.value = to) });
 */
export function useMovable(options: MaybeRefOrGetter<BoundMovable>): Connected<SourceSnapshot> {
  return useBinding(positioned, options);
}

/**
 * The latest drag of a host, by default the default one. It is idle until the component mounts.
 *
 * @example
 * const drag = useDragState(); // drag.value.state
 */
export function useDragState(host?: DomHost): Readonly<Ref<DragSnapshot>> {
  const drag = shallowRef(IDLE);
  let stop: (() => void) | undefined;
  onMounted(() => {
    stop = watchDrag(host, (snapshot) => {
      drag.value = snapshot;
    });
  });
  onScopeDispose(() => stop?.());
  return drag;
}
