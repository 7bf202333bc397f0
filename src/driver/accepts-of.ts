import type { Acceptance } from '../protocol/exchange';
import { sessionsByDriver } from './discard';
import type { Driver } from './driver';

/** What a target takes, for those who must know before any drag. A user's own driver cannot say. */
export function acceptsOf(driver: Driver, targetId: string): readonly Acceptance[] | undefined {
  return sessionsByDriver.get(driver)?.environment.targets.entries.get(targetId)?.options.accepts;
}
