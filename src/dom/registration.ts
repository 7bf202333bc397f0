import type { Registration } from '../driver/options';
import type { Point, Rect } from '../protocol/geometry';
import { mistake } from '../protocol/mistake';
import type { Outcome } from '../protocol/outcome';
import { checkDraggable, checkDropTarget, checkElement } from './checks';
import type { DraggableOptions, DropTargetOptions } from './options';
import { trackReach } from './reach';
import {
  type Source,
  type SourceExtension,
  sourceElements,
  type Target,
  type TargetExtension,
  targetElements,
} from './registered';
import type { Registry } from './registry';

/** Where sources and targets are kept, and who hears of them. */
export interface Registrar {
  readonly registry: Registry;
  sourceAdded(source: Source): void;
  sourceChanged(source: Source): void;
  sourceRemoved(source: Source): void;
  /** Only for a target whose id was given, as no other can have a part in a drag already. */
  targetAdded(target: Target): void;
  targetRemoved(target: Target): void;
  dragEnded(outcome: Outcome): void;
  dropRectOf(sourceId: string, targetId: string, local: Point): Rect | undefined;
}

/** Stands for the options of a target that has none which the host reads. */
const PLAIN = {};

let made = 0;

export function newId(kind: string): string {
  return `${kind}:${++made}`;
}

export function removeSource(host: Registrar, source: Source): void {
  if (host.registry.sources.get(source.id) !== source) return;
  host.registry.sources.delete(source.id);
  sourceElements.delete(source);
  host.sourceRemoved(source);
  source.registration.remove();
}

export function addSource(
  host: Registrar,
  element: Element,
  options: DraggableOptions,
  extension?: SourceExtension,
): Registration<DraggableOptions> {
  const { driver, sources } = host.registry;
  checkElement('draggable', element);
  checkDraggable(element, options);
  if (sourceElements.of(element, driver).length) {
    mistake(`this <${element.localName}> is draggable already. Update or remove that first.`);
  }
  const id = options?.id ?? newId('source');
  function onEnd(outcome: Outcome): unknown {
    try {
      host.dragEnded(outcome);
    } catch (error) {
      // The source must hear its outcome, whatever has happened to the preview.
      reportError(error);
    }
    return source.options.onEnd?.(outcome);
  }
  const canDrag: DraggableOptions['canDrag'] = (asked) =>
    !source.options.disabled && (source.options.canDrag?.(asked) ?? true);

  const getDropRect = (targetId: string, local: Point): Rect | undefined =>
    host.dropRectOf(id, targetId, local);

  const registration = driver.addSource({ ...options, id, onEnd, canDrag, getDropRect });
  const source: Source = { driver, element, id, options, extension, registration };
  sources.set(id, source);
  sourceElements.add(source);
  host.sourceAdded(source);
  return {
    update(changes) {
      if (sources.get(id) !== source) return;
      checkDraggable(element, changes);
      registration.update({ ...changes, onEnd, canDrag });
      source.options = { ...source.options, ...changes };
      host.sourceChanged(source);
    },
    remove: () => removeSource(host, source),
  };
}

export function removeTarget(host: Registrar, target: Target): void {
  if (host.registry.targets.get(target.id) !== target) return;
  host.registry.targets.delete(target.id);
  targetElements.delete(target);
  trackReach(target, false);
  host.targetRemoved(target);
  target.registration.remove();
  host.registry.noteChange(target);
}

export function addTarget(
  host: Registrar,
  element: Element,
  options: DropTargetOptions,
  extension?: TargetExtension,
): Registration<DropTargetOptions> {
  const { driver, targets, getAncestors } = host.registry;
  checkElement('dropTarget', element);
  const { label, hitTest, reach, onDwell } = options ?? {};
  const isPlain = (label ?? hitTest ?? reach ?? onDwell) === undefined;
  const id = options?.id ?? newId('target');
  if (!isPlain) checkDropTarget(options);
  // Not a spread, which takes several times as long when a field follows it.
  const registration = driver.addTarget(Object.assign({}, options, { id, getAncestors }));
  const kept = isPlain ? PLAIN : options;
  const target: Target = { driver, element, id, options: kept, extension, registration };
  targets.set(id, target);
  targetElements.add(target);
  if (reach) trackReach(target, true);
  if (id === options.id) host.targetAdded(target);
  host.registry.noteChange(target);
  return {
    update(changes) {
      if (targets.get(id) !== target) return;
      checkDropTarget(changes ?? {});
      registration.update(changes);
      target.options = { ...target.options, ...changes };
      trackReach(target, true);
      host.registry.noteChange(target);
    },
    remove: () => removeTarget(host, target),
  };
}
