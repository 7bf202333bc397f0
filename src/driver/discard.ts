import type { Driver } from './driver';
import type { Sessions } from './sessions';

export const sessionsByDriver = /* @__PURE__ */ new WeakMap<Driver, Sessions>();

/**
 * For tests: ends the drags whose page has been unmounted, as `destroy` would, even if a receiver
 * never answers. A drop whose target is still there is left alone, since its item may have moved.
 */
export function discardOrphans(driver: Driver): void {
  const sessions = sessionsByDriver.get(driver);
  if (!sessions) return;
  const { queue, sources, targets } = sessions.environment;
  queue.run(() => {
    for (const session of [...sessions.bySource.values()]) {
      if (sources.entries.get(session.sourceId) === session.source) continue;
      const target = session.transfer?.target.entry;
      const isAwaited = target && targets.entries.get(target.options.id) === target;
      if (!isAwaited) session.send({ type: 'driver.destroy' });
    }
  });
}
