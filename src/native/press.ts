import { DragPreview, type Source } from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import { fromScene, rectOf } from '../dom/page/coordinates';
import { originOf, pointOf } from '../dom/page/events';
import { lineage } from '../dom/page/tree';
import { attempt } from '../driver/attempt';
import type { Point } from '../protocol/geometry';
import { resolveKeymap } from '../protocol/keymaps';
import type { Setting } from './setting';

/** Whether a press on a source can become the browser's own drag, and is meant to. */
export function isNativePress({ host }: Setting, source: Source, press: PointerEvent): boolean {
  const { native, keymap = host.settings.keymap } = source.options;
  const isPrimary = !press.button && !resolveKeymap(keymap).button;
  // Browsers drag no SVG element.
  return !!native && press.pointerType === 'mouse' && isPrimary && 'draggable' in source.element;
}

/** Gives the browser the picture to drag, unless that is its own picture of the element. */
function setDragImage(source: Source, transfer: DataTransfer, grabbed: Point): void {
  const { element, options } = source;
  const cleanup = new Cleanup();
  cleanup.after(0, cleanup.run);
  let image = element;
  if (options.preview === false) {
    image = cleanup.div(element.ownerDocument.body, 'position:fixed;top:0;width:1px;height:1px');
  } else if (options.preview) image = new DragPreview(source, grabbed, cleanup).box;
  const at = fromScene(image.ownerDocument, grabbed);
  const corner = rectOf(image);
  const { x, y } = options.previewOffset ?? { x: at.x - corner.x, y: at.y - corner.y };
  transfer.setDragImage(image, x, y);
}

function mayLift({ host, report }: Setting, source: Source): boolean {
  const scope = { sourceId: source.id };
  if (host.sources.get(source.id) !== source || host.hasDragInHand) return false;
  if (host.driver.getSnapshot(scope).isPending) return false;
  return !!attempt(() => source.options.canDrag?.(scope) ?? true, report);
}

/**
 * Makes a source `draggable` until `cleanup` runs or the press ends. Leaving the attribute on would
 * spoil the selection of text in the source's fields, and let it be dragged by more than its handle.
 */
export function armPress(
  setting: Setting,
  source: Source,
  press: PointerEvent,
  cleanup: Cleanup,
  depart: (dragstart: DragEvent) => void,
): void {
  const { element } = source;
  const view = element.ownerDocument.defaultView as Window;
  const line = lineage(originOf(press));
  const inner = line.slice(0, line.indexOf(element));
  // What the page has made draggable itself is the page's to drag.
  if (inner.some((part) => part.matches('[draggable=true]'))) return;
  for (const part of inner) {
    if (part.matches('a,img')) cleanup.attribute(part, 'draggable', 'false');
  }
  const before = element.getAttribute('draggable');
  element.setAttribute('draggable', 'true');
  cleanup.add(() =>
    before === null
      ? element.removeAttribute('draggable')
      : element.setAttribute('draggable', before),
  );
  cleanup.on(view, ['pointerup', 'pointerdown', 'dragend'], cleanup.run);

  function start(event: DragEvent): void {
    const { dataTransfer } = event;
    cleanup.after(0, cleanup.run);
    if (event.defaultPrevented || !dataTransfer) return;
    if (!mayLift(setting, source)) {
      event.preventDefault();
      return;
    }
    attempt(() => setDragImage(source, dataTransfer, pointOf(press)), setting.report);
    depart(event);
  }
  cleanup.on(element, ['dragstart'], start, false);
}
