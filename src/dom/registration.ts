import { checkCallbacks } from '../driver/checks';
import type { Registration } from '../driver/options';
import { mistake } from '../protocol/mistake';
import type { Outcome } from '../protocol/outcome';
import { checkDraggable, checkElement } from './checks';
import type { Host } from './host';
import { Grip } from './input/activator';
import type { DraggableOptions, DropTargetOptions } from './options';
import {
  type Source,
  type SourceExtension,
  sourceElements,
  type Target,
  type TargetExtension,
  targetElements,
} from './registered';

/** A source, as its host holds it. */
export interface LiveSource extends Source {
  remove(): void;
  /** Gives its grip the host's instructions again. */
  refresh(): void;
}

/** Stands for the options of a target that has none which the host reads. */
const PLAIN = {};

let made = 0;

export function newId(kind: string): string {
  return `${kind}:${++made}`;
}

export function addSource(
  host: Host,
  element: Element,
  options: DraggableOptions,
  extension?: SourceExtension,
): Registration<DraggableOptions> {
  const { driver, sources, marks } = host;
  checkElement('draggable', element);
  checkDraggable(element, options);
  if (sourceElements.of(element, driver).length) {
    mistake(`this <${element.localName}> is draggable already. Update or remove that first.`);
  }
  const id = options?.id ?? newId('source');
  function onEnd(outcome: Outcome): unknown {
    try {
      host.end(outcome);
    } catch (error) {
      // The source must hear its outcome, whatever has happened to the preview.
      reportError(error);
    }
    return source.options.onEnd?.(outcome);
  }
  function remove(): void {
    if (sources.get(id) !== source) return;
    sources.delete(id);
    sourceElements.delete(source);
    grip.remove();
    marks.clear(source);
    registration.remove();
    host.tidySoon();
  }

  const registration = driver.addSource(Object.assign({}, options, { id, onEnd }));
  const refresh = (): void => grip.describe();
  const source: LiveSource = {
    driver,
    element,
    id,
    options,
    extension,
    registration,
    remove,
    refresh,
  };
  const grip = new Grip(host, source);
  sources.set(id, source);
  sourceElements.add(source);
  // Only an id that was given can have a part in a drag already.
  if (id === options.id) marks.followSource(source);
  return {
    update(changes) {
      if (sources.get(id) !== source) return;
      checkDraggable(element, changes);
      registration.update({ ...changes, onEnd });
      source.options = { ...source.options, ...changes };
      refresh();
    },
    remove,
  };
}

export function removeTarget(host: Host, target: Target): void {
  if (host.targets.get(target.id) !== target) return;
  host.targets.delete(target.id);
  targetElements.delete(target);
  host.marks.clear(target);
  target.registration.remove();
  host.noteChange(target);
  host.tidySoon();
}

export function addTarget(
  host: Host,
  element: Element,
  options: DropTargetOptions,
  extension?: TargetExtension,
): Registration<DropTargetOptions> {
  const { driver, targets } = host;
  checkElement('dropTarget', element);
  const { label, hitTest } = options ?? {};
  const id = options?.id ?? newId('target');
  if (hitTest) checkCallbacks('dropTarget', { hitTest });
  // Not a spread, which takes several times as long when a field follows it.
  const registration = driver.addTarget(Object.assign({}, options, { id }));
  const kept = label === undefined && !hitTest ? PLAIN : options;
  const target: Target = { driver, element, id, options: kept, extension, registration };
  targets.set(id, target);
  targetElements.add(target);
  if (id === options.id) host.catchUp(target);
  host.noteChange(target);
  return {
    update(changes) {
      if (targets.get(id) !== target) return;
      checkCallbacks('dropTarget', { hitTest: changes?.hitTest });
      registration.update(changes);
      target.options = { ...target.options, ...changes };
      host.noteChange(target);
    },
    remove: () => removeTarget(host, target),
  };
}
