import type { Driver } from '../driver/driver';
import { isInHand } from '../driver/snapshots';
import type { Track } from './types';

/**
 * Has a `canAccept` or a `canDrop` asked again when the state that it reads would change its last
 * answer. The function itself stays the same, so nothing else tells of that.
 */
export class StandingAnswer {
  private stopTracking: (() => void) | undefined;
  private latest: (() => void) | undefined;

  constructor(
    private readonly driver: Driver,
    private readonly track: Track,
    private readonly askAgain: () => void,
  ) {}

  watching(predicate: (...question: unknown[]) => unknown): typeof predicate {
    return (...question) => {
      const answer = predicate(...question);
      const holds = (): boolean => (predicate(...question) === false) === (answer === false);
      // Later, when neither the driver nor the framework is in the middle of something.
      const start = (): void => {
        if (this.latest === start) this.watch(holds);
      };
      this.latest = start;
      queueMicrotask(start);
      return answer;
    };
  }

  stop(): void {
    this.stopTracking?.();
    this.stopTracking = this.latest = undefined;
  }

  private watch(holds: () => boolean): void {
    const asked = this.driver.getSnapshot().dragId;
    this.stop();
    this.stopTracking = this.track(() => {
      const { dragId, state } = this.driver.getSnapshot();
      if (dragId !== asked || !isInHand(state)) return;
      try {
        if (holds()) return;
      } catch {
        // If it throws when the driver asks, that ends the drag with the error.
      }
      queueMicrotask(this.askAgain);
    });
  }
}
