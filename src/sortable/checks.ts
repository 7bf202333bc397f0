import { checkDraggable } from '../dom/internal';
import { check, checkCallbacks, flawInSource } from '../driver/checks';
import { mistake } from '../protocol/mistake';
import type { SortableOptions } from './options';

const CALLBACKS = [
  'onChange',
  'onRemove',
  'itemId',
  'offers',
  'isSelected',
  'canDrag',
  'canDrop',
  'canDropOn',
  'onDropOn',
  'isPinned',
  'onStart',
  'onEnd',
] as const;

export function itemsOf({ items }: SortableOptions<unknown>): readonly unknown[] {
  const list = typeof items === 'function' ? items() : items;
  if (!Array.isArray(list))
    mistake('sortable: items must be an array, or a function that gives one.');
  return list;
}

export function checkOptions(
  caller: string,
  element: Element,
  options: SortableOptions<unknown>,
): void {
  const {
    layout = 'vertical',
    indicator = 'slide',
    itemSelector,
    preview: _,
    ...rest
  } = options ?? {};
  itemsOf(rest);
  const { onChange, palette, onDropOn, canDropOn, accepts, reorder = true } = rest;
  if (!(onChange || palette || onDropOn || accepts)) {
    mistake(`${caller} needs an onChange, or palette: true.`);
  }
  if (canDropOn && !onDropOn) mistake(`${caller}: canDropOn needs an onDropOn, to take the drop.`);
  if (![true, false, 'swap'].includes(reorder)) {
    mistake(`${caller}: reorder is "${reorder}". Use true, false or 'swap'.`);
  }
  if (accepts !== undefined && !(Array.isArray(accepts) && accepts.every((one) => one?.format))) {
    mistake(`${caller}: accepts must be an array of accept(format, receiver).`);
  }
  if (!['vertical', 'horizontal', 'grid'].includes(layout)) {
    mistake(`${caller}: layout is "${layout}". Use 'vertical', 'horizontal' or 'grid'.`);
  }
  if (!['slide', 'line'].includes(indicator)) {
    mistake(`${caller}: indicator is "${indicator}". Use 'slide' or 'line'.`);
  }
  if (itemSelector) element.matches(itemSelector);
  const { effects, keymap, keyboard, press, handle, ignore, axis, grid, within, animation } = rest;
  checkDraggable(element, { keyboard, handle, ignore, axis, grid, within, animation });
  check(caller, flawInSource({ id: '', offers: [], effects, keymap, press }));
  for (const name of CALLBACKS) checkCallbacks(caller, { [name]: rest[name] });
}
