import type { Place } from '../protocol/place';
import type { DragStatus } from './drag-status';
import { DETAILS_AT_REST, sameContent, type TargetSnapshot } from './snapshots';
import { Listeners, type Topic } from './topic';

const NONE: readonly string[] = [];

/** The targets' snapshots with `isInside` and `place`. They cost nothing until one is asked for. */
export class TargetDetails extends Listeners<TargetSnapshot> {
  /** Those that are not at rest. */
  private views: Map<string, TargetSnapshot> | undefined;

  constructor(
    private readonly sessions: ReadonlyMap<string, DragStatus>,
    private readonly targets: Topic<TargetSnapshot>,
    call: (listener: () => void) => void,
  ) {
    super(call);
  }

  /** Keeps them from now on. */
  wanted(): this {
    if (!this.views) {
      this.views = new Map();
      this.refresh();
    }
    return this;
  }

  get(id: string): TargetSnapshot {
    return this.views?.get(id) ?? DETAILS_AT_REST;
  }

  /** Brings them all up to date, and returns the ids of those that have changed. */
  refresh(): readonly string[] {
    const former = this.views;
    if (!former) return NONE;
    const views = new Map<string, TargetSnapshot>();
    const show = (id: string, isInside: boolean, place: Place | null = null): void => {
      const view: TargetSnapshot = { ...this.targets.get(id), isInside, place };
      const last = former.get(id);
      views.set(id, last && sameContent(view, last) ? last : Object.freeze(view));
    };
    // In the order of their starts, so the drag in hand comes last, and has the last word.
    for (const session of this.sessions.values()) {
      const { target, place } = session.context;
      if (!target) continue;
      if (session.state === 'over-target') {
        for (const id of session.ancestors) show(id, true);
        show(target.id, true, place);
      } else show(target.id, false);
    }
    this.views = views;
    const ids = new Set([...former.keys(), ...views.keys()]);
    return [...ids].filter((id) => views.get(id) !== former.get(id));
  }

  notify(ids: readonly string[]): void {
    for (const id of ids) this.tell(id, this.get(id));
  }
}
