import type { Effect } from '../../protocol/effects';
import type { ExpectedDrag } from '../adapter';
import type { PlannedDrag } from '../board/adapter';
import type { Controls } from './controls';
import type { Saves, Verdict } from './saves';

/** One open app: the steps of a case, and the check of what it shows. */
export class Session<App> {
  readonly app: App;
  private isOnPlace = false;

  constructor(
    readonly controls: Controls<App>,
    readonly saves: Saves,
  ) {
    this.app = controls.app;
  }

  async lift(drag: PlannedDrag): Promise<void> {
    this.saves.lift();
    this.isOnPlace = false;
    await this.controls.lift(drag);
    await this.controls.catchUp();
  }

  async hover(list: string | null, place?: PlannedDrag): Promise<void> {
    this.isOnPlace = !!place;
    await this.controls.hover(list, place);
    await this.controls.catchUp();
  }

  async holdKey(effect: Effect | null, drag: PlannedDrag): Promise<void> {
    await this.controls.holdKey(effect);
    await this.controls.catchUp();
    // A copy leaves its original in the list, which moves the place.
    if (this.isOnPlace && drag.from === drag.to) await this.hover(drag.to, drag);
  }

  async release(drag: PlannedDrag): Promise<void> {
    if ((await this.controls.look()).effect !== 'none') this.saves.drop(drag);
    await this.controls.release();
    await this.controls.catchUp();
  }

  async pressEscape(): Promise<void> {
    await this.controls.pressEscape();
    await this.controls.catchUp();
  }

  async settle({ turn }: PlannedDrag, verdict: Verdict): Promise<void> {
    this.saves.settle(turn, verdict);
    await this.controls.catchUp();
  }

  /** How the drag differs from the chart's, as a sentence and perhaps a hint. */
  async faultIn(expected: ExpectedDrag, drag: PlannedDrag): Promise<string | undefined> {
    const { saves } = this;
    const { isInHand, effect, pending, leftover } = await this.controls.look();
    const isHeld = expected.state === 'dragging' || expected.state === 'over-target';
    const overlap = saves.pending.some((item) => item !== drag.item)
      ? "\nIf the app saves one drop at a time, set skip: ['overlap']."
      : '';
    if (isHeld && !isInHand) return `${drag.item} is not being dragged${overlap}`;
    if (isInHand && !isHeld) return 'a drag is still going on';
    if (isHeld && effect !== expected.effect) {
      const hint = expected.effect === 'copy' ? "\nIf it only moves, set effects: ['move']." : '';
      return `the effect is ${effect} and should be ${expected.effect}${hint || overlap}`;
    }
    if (expected.state === 'dropping' && !saves.hasHeard(drag.turn)) {
      const hint = '\nHand the app the save that open gets, or set saves to a URL or to false.';
      return `${drag.item} is not being saved${overlap || hint}`;
    }
    if (saves.fault) return saves.fault;
    const stuck = pending.find((item) => saves.isDone(item));
    if (stuck) return `the drop of ${stuck} has not ended`;
    if (leftover && !isHeld && !saves.pending.length) return `${leftover} is left over`;
    return undefined;
  }
}
