import type { Driver } from '../driver/driver';
import type { DropEffect, Effect } from '../protocol/effects';
import { accept, type Drop } from '../protocol/exchange';
import type { Format } from '../protocol/formats';
import { decodeReply } from '../protocol/wire-reply';
import type { Verdict } from './verdict';

/** All that lies beyond the page, as one target. */
interface Outside {
  readonly id: string;
  /** The formats that have left the page, and the source's effects. */
  readonly formats: readonly Format[];
  readonly effects: readonly Effect[];
  readonly verdict: Verdict;
}

/** Drops the current drag on a target whose receiver waits for the verdict. */
export function dropOutside(driver: Driver, outside: Outside, effect: DropEffect): void {
  const { id, formats, effects, verdict } = outside;
  async function receive(_: unknown, drop: Drop): Promise<unknown> {
    drop.signal.addEventListener('abort', () => verdict.cancel());
    const { result, error, reply } = await verdict.word;
    if (error) throw error;
    if (result === 'cancel') drop.signal.throwIfAborted();
    drop.report(result);
    return decodeReply(reply);
  }
  const target = driver.addTarget({ id, accepts: formats.map((one) => accept(one, receive)) });
  driver.moveTo(null);
  if (effect !== 'none') {
    // A move can be talked down to anything else.
    const agreed = [effect, 'move' as const].find((open) => effects.includes(open));
    driver.requestEffect(agreed ?? (effects[0] as Effect));
    driver.moveTo(id);
  }
  driver.drop();
  target.remove();
}
