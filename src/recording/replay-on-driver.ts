import type { DragSessionEvent } from '../../machines/drag-session.types';
import type { Driver } from '../driver/driver';
import { isInHand } from '../driver/snapshots';
import type { Outcome } from '../protocol/outcome';
import type { Place } from '../protocol/place';
import { compareStep, differs, type IndexedDrag } from './compare';
import type { RecordedStep } from './recording';
import { type ChartStep, stepsOf } from './steps';

interface Pace {
  readonly beforeStep: ((step: RecordedStep) => unknown) | undefined;
  readonly timeout: number;
}

/** Whether the step is the app's own doing, in direct answer to the one before. */
const isAnswer = (step: RecordedStep | undefined): boolean =>
  step?.event.type === 'target.answer' || step?.event.type === 'drag.fail';

/** Gives a driver an event that was input. The others are for the app to bring about. */
function give(driver: Driver, event: DragSessionEvent, place: Place | undefined): void {
  if (event.type === 'drag.release') driver.drop();
  if (event.type === 'drag.cancel') driver.cancel(undefined, event.reason);
  if (event.type === 'driver.destroy') driver.destroy();
  if (event.type !== 'drag.move') return;
  const { target, requested } = event;
  driver.requestEffect(requested);
  driver.moveTo(target?.id ?? null, target ?? undefined, place);
}

function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), milliseconds);
    promise.then(resolve).finally(() => clearTimeout(timer));
  });
}

/** Makes a drag's moves on a live driver. Compares each state in hand, and gives the outcome. */
export async function replayOnDriver(
  replaying: IndexedDrag,
  driver: Driver,
  { beforeStep, timeout }: Pace,
): Promise<Outcome | null> {
  const { steps, outcome: recorded } = replaying.drag;
  const charted = stepsOf(replaying.drag);
  const earlierId = driver.getSnapshot().dragId;
  let dragId: string | null = null;
  let ending!: Promise<Outcome>;
  const placeAfter = (index: number): Place | undefined =>
    charted[index]?.snapshot.context.place ?? undefined;

  /** Where the recording has no place, as with a target that stated none then, any will do. */
  function comparePlace(index: number): void {
    const recordedPlace = placeAfter(index);
    if (!recordedPlace) return;
    const { targetId } = driver.getSnapshot();
    const place = targetId && driver.getSnapshot({ targetId, details: true }).place;
    compareStep(replaying, index, { place: recordedPlace }, { place: place ?? null });
  }

  try {
    for (const [index, step] of steps.entries()) {
      const { event } = step;
      await beforeStep?.(step);
      // The app may have changed since the last move.
      if (event.type === 'drag.release') comparePlace(index);
      try {
        if (index === 0 && event.type === 'drag.start') ending = driver.start(event.sourceId);
        else give(driver, event, placeAfter(isAnswer(steps[index + 1]) ? index + 1 : index));
      } catch (error) {
        differs(replaying, index, `  ${(error as Error).message}`, error);
      }
      const { state, targetId, effect, result, dragId: latestId } = driver.getSnapshot();
      if (latestId === earlierId) {
        differs(replaying, index, `  The source did not lift: ${(await ending).reason}.`);
      }
      dragId ??= latestId;
      const wanted = step.state.split('.')[0];
      // A drop goes at the app's own pace, so only its outcome is compared.
      if (isAnswer(steps[index + 1]) || !(isInHand(wanted) || isInHand(state))) continue;
      const { target } = (charted[index] as ChartStep).snapshot.context;
      compareStep(
        replaying,
        index,
        { state: wanted, targetId: target?.id ?? null, effect: step.effect },
        { state, targetId, effect },
        result === 'error' ? (await ending).error : undefined,
      );
      comparePlace(index);
    }
    if (!recorded) return null;
    const outcome = await within(timeout, ending);
    return (
      outcome ?? differs(replaying, steps.length - 1, `  It had not ended after ${timeout} ms.`)
    );
  } finally {
    // So that the next drag, or the next test, finds nothing in hand.
    if (dragId) driver.cancel(dragId);
  }
}
