import type { Driver } from '../../driver/driver';
import type { SourceSnapshot } from '../../driver/snapshots';
import type { DropEffect } from '../../protocol/effects';
import type { Source, Target } from '../registered';

type Part = Partial<SourceSnapshot>;

const isAtRest = (part: Part): boolean => !(part.isDragging || part.isPending);

/** Mirrors snapshots in attributes. An element has a subscription only while it has a mark. */
export class Marks {
  private readonly followed = new Map<Source | Target, (part: Part) => void>();
  private current: Target | undefined;

  constructor(private readonly driver: Driver) {}

  /** Marks the current target. Only one drag is ever in hand, so this needs no subscription. */
  hover(target?: Target, effect: DropEffect = 'none'): void {
    if (target !== this.current) this.current?.element.removeAttribute('data-drop-effect');
    this.current = target;
    target?.element.setAttribute('data-drop-effect', effect);
  }

  followSource(source: Source | undefined): void {
    if (source) this.follow(source, { sourceId: source.id });
  }

  followTarget(target: Target | undefined): void {
    if (target) this.follow(target, { targetId: target.id });
  }

  clear(item: Source | Target): void {
    if (item === this.current) this.hover();
    this.followed.get(item)?.({});
  }

  private follow(item: Source | Target, scope: { sourceId: string } | { targetId: string }): void {
    const first: Part = this.driver.getSnapshot(scope as { sourceId: string });
    if (isAtRest(first) || this.followed.has(item)) return;
    let shown: Part = {};
    const show = (part: Part): void => {
      const mirror = (name: string, field: keyof Part): unknown =>
        !part[field] !== !shown[field] && item.element.toggleAttribute(name, !!part[field]);
      mirror('data-dragging', 'isDragging');
      mirror('data-drop-pending', 'isPending');
      shown = part;
      if (!isAtRest(part)) return;
      unsubscribe();
      this.followed.delete(item);
    };
    const unsubscribe = this.driver.subscribe(show, scope as { sourceId: string });
    this.followed.set(item, show);
    show(first);
  }
}
