import { setTimeout as sleep } from 'node:timers/promises';

/** Waits until `read` gives something truthy, and returns it. `what` may be a function. */
export async function until(what, read, timeout = 20_000) {
  const deadline = Date.now() + timeout;
  do {
    const value = await read();
    if (value) return value;
    await sleep(25);
  } while (Date.now() < deadline);
  throw new Error(`Gave up waiting for ${typeof what === 'function' ? what() : what}.`);
}
