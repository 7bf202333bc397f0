import type { Host } from '../dom/internal';
import type { Plan } from './plan';

/** How long a list goes on showing a change that was taken, while the app renders it. */
const RENDER_TIME = 400;

const byHost = /* @__PURE__ */ new WeakMap<Host, Plans>();

/** The plans of one host's drags, by source. */
export class Plans extends Map<string, Plan> {
  private readonly taken = new Set<Plan>();

  static of(host: Host): Plans {
    const plans = byHost.get(host) ?? new Plans();
    byHost.set(host, plans);
    return plans;
  }

  /** The drag has ended. */
  settle(sourceId: string, isTaken: boolean): void {
    const plan = this.get(sourceId);
    if (!plan) return;
    this.delete(sourceId);
    plan.untilRelease.run();
    if (isTaken) {
      plan.enter('done');
      plan.landedIn = plan.to;
      this.taken.add(plan);
      plan.cleanup.add(() => this.taken.delete(plan));
      plan.cleanup.after(RENDER_TIME, () => plan.end());
      return;
    }
    for (const member of plan.members) member.flight = member.standInRect ?? member.flight;
    plan.end();
  }

  /** Ends the plans that were taken, before a new drag counts positions. */
  retire(): void {
    for (const plan of this.taken) plan.end();
  }
}
