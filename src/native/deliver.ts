// Drags that no one steers: a paste or a choice of files goes straight to its target.
import { newId, type Target } from '../dom/internal';
import { boundsOf, localPoint, middleOf } from '../dom/page/coordinates';
import type { Driver } from '../driver/driver';
import type { SourceOptions } from '../driver/options';
import type { Keymap } from '../protocol/keymaps';
import type { Outcome } from '../protocol/outcome';

/** The Ctrl of Ctrl+V asks for no effect. */
export const NO_KEYS: Keymap = { effect: () => undefined };

/** Puts the current drag on the first of some targets that would take it, at a part of that. */
export function aimAt(
  driver: Driver,
  targets: readonly Target[],
  part: Element,
): Target | undefined {
  const [id] = driver.acceptingTargets(targets.map((target) => target.id));
  const target = targets.find((candidate) => candidate.id === id);
  if (!target) return undefined;
  target.extension?.enterAt(part);
  driver.moveTo(target.id, localPoint(target.element, middleOf(boundsOf(part))));
  return target;
}

/** Starts a drag from a source that lasts as long as it does. `steer` must release it. */
export function dragOnce(
  driver: Driver,
  options: Pick<SourceOptions, 'offers' | 'effects'>,
  steer: () => void,
): Promise<Outcome> {
  const id = newId('native');
  const source = driver.addSource({ ...options, id, keymap: NO_KEYS });
  const outcome = driver.start(id);
  source.remove();
  if (driver.getSnapshot({ sourceId: id }).isDragging) steer();
  return outcome;
}
