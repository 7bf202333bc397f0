import { type ReactNode, useCallback, useSyncExternalStore } from 'react';
import { list, nestedList, positioned, source, target } from '../binding/kinds';
import type {
  BoundDraggable,
  BoundDropTarget,
  BoundMovable,
  BoundSortable,
  BoundTree,
} from '../binding/options';
import { type DomHost, defaultHost } from '../dom/internal';
import {
  type DragSnapshot,
  IDLE,
  type SourceSnapshot,
  type TargetSnapshot,
} from '../driver/snapshots';
import type { WithRefs } from './refs';
import { type Connected, useBinding } from './use-binding';

/**
 * `draggable` as a hook. The options of the latest render always apply, and those that take an
 * element take a ref too.
 *
 * @example
 * const { ref, isDragging } = useDraggable({ offers: [offer(text, title)] });
 * return <li ref={ref}>{title}</li>;
 */
export function useDraggable(
  options: WithRefs<BoundDraggable<ReactNode>>,
): Connected<SourceSnapshot> {
  return useBinding(source, options);
}

/**
 * `dropTarget` as a hook.
 *
 * @example
 * const { ref, isOver, effect } = useDropTarget({ accepts: [accept(text, addNote)] });
 */
export function useDropTarget(
  options: WithRefs<BoundDropTarget>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(target, options);
}

/**
 * `sortable` as a hook. The items need no hook of their own.
 *
 * @example
 * const { ref } = useSortable({ items, onChange: (change) => setItems((now) => applySort(now, change)) });
 * return <ul ref={ref}>{items.map((item) => <li key={item}>{item}</li>)}</ul>;
 */
export function useSortable<T>(
  options: WithRefs<BoundSortable<T, ReactNode>>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(list<T>(), options);
}

/**
 * `tree` as a hook. The rows need no hook of their own.
 *
 * @example
 * const { ref } = useTree({ items: roots, onChange: (change) => setRoots((now) => applyTree(now, change)) });
 * return <div ref={ref}>{treeRows(roots).map((row) => <Row key={row.item.id} {...row} />)}</div>;
 */
export function useTree<T>(
  options: WithRefs<BoundTree<T, ReactNode>>,
): Connected<Required<TargetSnapshot>> {
  return useBinding(nestedList<T>(), options);
}

/**
 * `movable` as a hook.
 *
 * @example
 * const { ref } = useMovable({ position: at, onChange: (to) => setAt(to) });
 * return <p ref={ref} style={{ position: 'absolute', left: at.x, top: at.y }} />;
 */
export function useMovable(options: WithRefs<BoundMovable>): Connected<SourceSnapshot> {
  return useBinding(positioned, options);
}

/**
 * The latest drag of a host, by default the default one. On a server it is idle.
 *
 * @example
 * const { state, sourceId } = useDragState();
 */
export function useDragState(host?: DomHost): DragSnapshot {
  return useSyncExternalStore(
    useCallback((listener) => (host ?? defaultHost()).driver.subscribe(listener), [host]),
    () => (host ?? defaultHost()).driver.getSnapshot(),
    () => IDLE,
  );
}
