import type { Driver } from '../driver/driver';
import { isInHand } from '../driver/snapshots';
import { lineage } from './page/tree';
import { type Source, type Target, targetElements } from './registered';

/** One host's sources and targets, by id, and the driver that has them too. */
export class Registry {
  readonly sources = new Map<string, Source>();
  readonly targets = new Map<string, Target>();
  private readonly watchers = new Set<(changed: readonly Target[]) => void>();
  private changed: Target[] = [];

  constructor(readonly driver: Driver) {}

  get hasDragInHand(): boolean {
    return isInHand(this.driver.getSnapshot().state);
  }

  /** The ids of the targets whose elements hold this one's. */
  readonly getAncestors = (targetId: string): string[] =>
    lineage(this.targets.get(targetId)?.element ?? null)
      .flatMap((element) => targetElements.of(element, this.driver))
      .map(({ id }) => id)
      .filter((id) => id !== targetId);

  /** Hears of targets that are added, changed or removed, once the driver knows of them too. */
  watchTargets(watcher: (changed: readonly Target[]) => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  noteChange(target: Target): void {
    if (!this.watchers.size) return;
    this.changed.push(target);
    if (this.changed.length > 1) return;
    queueMicrotask(() => {
      const changed = this.changed.splice(0);
      for (const watcher of this.watchers) watcher(changed);
    });
  }
}
