import { attempt } from '../driver/attempt';
import { checkCallbacks } from '../driver/checks';
import { mistake } from '../protocol/mistake';
import { checkLiftKeys } from './lift-keys';
import type { DraggableOptions, DropTargetOptions } from './options';
import { isElement } from './page/tree';

export function checkElement(caller: string, element: unknown): void {
  if (!isElement(element)) {
    mistake(`${caller} needs an element, and got ${element}. Call it once the element exists.`);
  }
}

function checkAnimation(
  animation: Exclude<DraggableOptions['animation'], false | undefined>,
): void {
  const { duration = 0, easing } = animation;
  // The browser judges the easing. A simulated DOM has no `KeyframeEffect`, and shows no animation.
  const parse = (): unknown =>
    !globalThis.KeyframeEffect || new KeyframeEffect(null, null, { easing });
  const isTimed = typeof animation === 'object' && Number.isFinite(duration) && duration >= 0;
  if (!isTimed || (easing !== undefined && !attempt(parse, () => {}))) {
    mistake('animation must be false, or { duration, easing }: milliseconds, and a CSS easing.');
  }
}

export function checkDraggable(element: Element, options: Partial<DraggableOptions>): void {
  const {
    handle,
    ignore,
    axis,
    grid = 0,
    within,
    preview,
    animation,
    onEnd,
    canDrag,
    onMove,
  } = options ?? {};
  // The driver never sees these, and so cannot check them.
  checkCallbacks('draggable', { onEnd, canDrag, onMove });
  const steps = typeof grid === 'number' ? [grid] : [grid.x, grid.y];
  // A selector that cannot be parsed throws here, and not at the first press.
  if (typeof handle === 'string') element.matches(handle);
  else if (handle) checkElement('handle', handle);
  if (ignore) element.matches(ignore);
  if (within) checkElement('within', within);
  if (preview && typeof preview !== 'function') checkElement('preview', preview);
  if (animation) checkAnimation(animation);
  checkLiftKeys(options ?? {});
  if (axis && axis !== 'x' && axis !== 'y') mistake(`axis is "${axis}". Use 'x' or 'y'.`);
  if (!steps.every((step) => step >= 0)) mistake('grid must be pixels, or { x, y }, 0 or more.');
}

export function checkDropTarget({ hitTest, reach }: Partial<DropTargetOptions>): void {
  checkCallbacks('dropTarget', { hitTest });
  if (!isElement(reach) && !(typeof (reach ?? 0) === 'number' && (reach ?? 0) >= 0)) {
    mistake(`reach is ${reach}. Give pixels, 0 or more, or an element around the target.`);
  }
}
