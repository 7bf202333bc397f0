import type { Host } from '../host';
import { Cleanup } from '../page/cleanup';
import type { Target } from '../registered';

/** Keeps an attribute on every target that would take the drag in hand, until `cleanup` runs. */
export function markCandidates(host: Host, cleanup: Cleanup, name: string, value: string): void {
  const marked = new Map<Target, Cleanup>();
  function refresh(targets: Iterable<Target>): void {
    const ids = [...targets].map(({ id }) => id);
    const accepting = new Set(host.driver.acceptingTargets(ids));
    for (const target of targets) {
      if (!accepting.has(target.id) || host.targets.get(target.id) !== target) {
        marked.get(target)?.run();
        marked.delete(target);
      } else if (!marked.has(target)) {
        const undo = new Cleanup();
        undo.attribute(target.element, name, value);
        marked.set(target, undo);
      }
    }
  }
  cleanup.add(host.watchTargets(refresh));
  cleanup.add(() => {
    for (const undo of marked.values()) undo.run();
  });
  refresh([...host.targets.values()]);
}
