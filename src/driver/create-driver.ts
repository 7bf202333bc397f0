import { buildDriver } from './build-driver';
import type { Driver } from './driver';
import { HitIndex } from './hit-index';
import type { DriverOptions } from './options';

/**
 * Makes a driver: the headless core, to which a host gives sources, targets and input.
 *
 * @example
 * const driver = createDriver();
 * driver.addSource({ id: 'note', offers: [offer(text, 'Buy milk')] });
 * driver.addTarget({ id: 'list', accepts: [accept(text, console.log)] });
 * const outcome = driver.start('note');
 * driver.moveTo('list');
 * driver.drop();
 * (await outcome).result; // 'move'
 */
export function createDriver(options: DriverOptions = {}): Driver {
  return buildDriver(options, HitIndex);
}
