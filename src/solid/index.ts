import { type Accessor, createSignal, type JSX, onCleanup, onMount } from 'solid-js';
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
import { type Connected, useBinding } from './use-binding';

/**
 * `draggable` as a primitive. Give an accessor for options that change.
 *
 * @example
 * const { ref, isDragging } = useDraggable(() => ({ offers: [offer(text, props.title)] }));
 * return <li ref={ref} classList={{ faded: isDragging() }} />;
 */
export function useDraggable(
  options: MaybeGetter<BoundDraggable<JSX.Element>>,
): Connected<SourceSnapshot> {
  return useBinding(source, options);
}

/**
 * `dropTarget` as a primitive.
 *
 * @example
 * const { ref, isOver, effect } = useDropTarget({ accepts: [accept(text, addNote)] });
 */
export function useDropTarget(
  options: MaybeGetter<BoundDropTarget>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(target, options);
}

/**
 * `sortable` as a primitive.
 *
 * @example
 * const { ref } = useSortable({ items, onChange: (change) => setItems(applySort(items(), change)) });
 */
export function useSortable<T>(
  options: MaybeGetter<BoundSortable<T, JSX.Element>>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(list<T>(), options);
}

/**
 * `tree` as a primitive.
 *
 * @example
 * const { ref } = useTree({ items: roots, onChange: (change) => setRoots(applyTree(roots(), change)) });
 */
export function useTree<T>(
  options: MaybeGetter<BoundTree<T, JSX.Element>>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(nestedList<T>(), options);
}

/**
 * `movable` as a primitive.
 *
 * @example
 * const { ref } = useMovable({ position: at, onChange: (to) => setAt(to) });
 */
export function useMovable(options: MaybeGetter<BoundMovable>): Connected<SourceSnapshot> {
  return useBinding(positioned, options);
}

/**
 * The latest drag of a host, by default the default one. It is idle until the component mounts.
 *
 * @example
 * const drag = useDragState(); // drag().state
 */
export function useDragState(host?: DomHost): Accessor<DragSnapshot> {
  const [drag, setDrag] = createSignal(IDLE);
  onMount(() => onCleanup(watchDrag(host, setDrag)));
  return drag;
}
