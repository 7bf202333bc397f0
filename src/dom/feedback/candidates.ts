import { Cleanup } from '../page/cleanup';
import type { Target } from '../registered';
import type { Registry } from '../registry';

/** Keeps an attribute on every target that would take the drag in hand, until `cleanup` runs. */
export function markCandidates(
  registry: Registry,
  cleanup: Cleanup,
  name: string,
  value: string,
): void {
  const marked = new Map<Target, Cleanup>();
  function refresh(targets: Iterable<Target>): void {
    const ids = [...targets].map(({ id }) => id);
    const accepting = new Set(registry.driver.acceptingTargets(ids));
    for (const target of targets) {
      if (!accepting.has(target.id) || registry.targets.get(target.id) !== target) {
        marked.get(target)?.run();
        marked.delete(target);
      } else if (!marked.has(target)) {
        const undo = new Cleanup();
        undo.attribute(target.element, name, value);
        marked.set(target, undo);
      }
    }
  }
  cleanup.add(registry.watchTargets(refresh));
  cleanup.add(() => {
    for (const undo of marked.values()) undo.run();
  });
  refresh([...registry.targets.values()]);
}
