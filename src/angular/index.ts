import { afterNextRender, DestroyRef, inject, type Signal, signal, untracked } from '@angular/core';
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
import type { View } from './mount-preview';
import { type Connected, type ElementGetter, useBinding } from './use-binding';

/**
 * `draggable` for a field of a component or a directive. Give a getter for options that read
 * signals. The element is the host, unless a `viewChild` or another getter gives one.
 *
 * @example
 * drag = useDraggable(() => ({ offers: [offer(text, this.title())] })); // drag.isDragging()
 */
export function useDraggable(
  options: MaybeGetter<BoundDraggable<View>>,
  element?: ElementGetter,
): Connected<SourceSnapshot> {
  return useBinding(source, options, element);
}

/**
 * `dropTarget` for a field of a component or a directive.
 *
 * @example
 * drop = useDropTarget({ accepts: [accept(text, (note) => this.add(note))] }); // drop.isOver()
 */
export function useDropTarget(
  options: MaybeGetter<BoundDropTarget>,
  element?: ElementGetter,
): Connected<Required<TargetSnapshot>> {
  return useBinding(target, options, element);
}

/**
 * `sortable` for a field of a component or a directive.
 *
 * @example
 * ul = viewChild<ElementRef>('ul');
 * list = useSortable(
 *   { items: this.items, onChange: (change) => this.items.update((now) => applySort(now, change)) },
 *   this.ul,
 * );
 */
export function useSortable<T>(
  options: MaybeGetter<BoundSortable<T, View>>,
  element?: ElementGetter,
): Connected<Required<TargetSnapshot>> {
  return useBinding(list<T>(), options, element);
}

/**
 * `tree` for a field of a component or a directive.
 *
 * @example
 * files = useTree(
 *   { items: this.roots, onChange: (change) => this.roots.update((now) => applyTree(now, change)) },
 *   this.element,
 * );
 */
export function useTree<T>(
  options: MaybeGetter<BoundTree<T, View>>,
  element?: ElementGetter,
): Connected<Required<TargetSnapshot>> {
  return useBinding(nestedList<T>(), options, element);
}

/**
 * `movable` for a field of a component or a directive.
 *
 * @example
 * note = useMovable({ position: this.at, onChange: (to) => this.at.set(to) });
 */
export function useMovable(
  options: MaybeGetter<BoundMovable>,
  element?: ElementGetter,
): Connected<SourceSnapshot> {
  return useBinding(positioned, options, element);
}

/**
 * The latest drag of a host, by default the default one. It is idle until the first render.
 *
 * @example
 * drag = useDragState(); // drag().state
 */
export function useDragState(host?: DomHost): Signal<DragSnapshot> {
  const drag = signal(IDLE);
  let stop: (() => void) | undefined;
  afterNextRender(() => {
    stop = watchDrag(host, (snapshot) => untracked(() => drag.set(snapshot)));
  });
  inject(DestroyRef).onDestroy(() => stop?.());
  return drag.asReadonly();
}
