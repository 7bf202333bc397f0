import type { Driver } from './driver';
import type { Scene } from './scene';

export const scenes = /* @__PURE__ */ new WeakMap<Driver, Scene>();

/**
 * For tests: ends the drags whose page has been unmounted, as `destroy` would, even if a receiver
 * never answers. A drop whose target is still there is left alone, since its item may have moved.
 */
export function discardOrphans(driver: Driver): void {
  const scene = scenes.get(driver);
  scene?.queue.run(() => {
    for (const session of [...scene.sessions.values()]) {
      if (scene.sources.entries.get(session.sourceId) === session.source) continue;
      const target = session.transfer?.target.entry;
      const isAwaited = target && scene.targets.entries.get(target.options.id) === target;
      if (!isAwaited) session.send({ type: 'driver.destroy' });
    }
  });
}
