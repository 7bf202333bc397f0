import type { Driver } from '../../driver/driver';
import { isInHand } from '../../driver/snapshots';
import type { Point } from '../../protocol/geometry';
import { mistake } from '../../protocol/mistake';
import type { BoardAdapter, Lists, PlannedDrag } from '../board/adapter';
import { rendered } from '../rendering';
import { holdFetch } from './hold-fetch';
import { type AppOptions, checkOptions, type Opened, readyMade, type Save } from './ready-made';

interface DriverAppOptions<App> extends AppOptions<App> {
  /** Makes a fresh app. Its sources' ids are the items' names, and its targets' the lists'. */
  open(save: Save): App | Promise<App>;
  read(app: App): Lists | Promise<Lists>;
  /** Where a drag's place is in its target. A `sorted` board needs it. */
  pointOf?(app: App, drag: PlannedDrag): Point;
}

/**
 * The adapter for an app on a bare driver, such as a canvas or a terminal.
 *
 * @example
 * const { cases } = generateDragTests(
 *   driverAdapter({
 *     lists: { todo: ['milk', 'dog', 'rent'], done: [] },
 *     open: (save) => createBoard({ save }),
 *     read: (board) => board.lists,
 *   }),
 * );
 */
export function driverAdapter<App extends { readonly driver: Driver }>(
  options: DriverAppOptions<App>,
): BoardAdapter<Opened<App>> {
  checkOptions('driverAdapter', options, ['pointOf']);
  const { lists, open, read, pointOf, sorted } = options;
  if (!read) mistake("driverAdapter needs read, a function that gives each list's items.");
  if (sorted && !pointOf) mistake('driverAdapter: a sorted board needs pointOf. Add it.');
  return readyMade(options, async (saves) => {
    const app = await open(saves.save);
    const driver =
      app?.driver ?? mistake("driverAdapter: open must return an object with the app's driver.");
    const releaseFetch = holdFetch(options.saves, saves);
    return {
      app,
      look() {
        const { state, effect } = driver.getSnapshot();
        const pending = Object.values(lists)
          .flat()
          .filter((sourceId) => driver.getSnapshot({ sourceId }).isPending);
        return { isInHand: isInHand(state), effect: isInHand(state) ? effect : 'none', pending };
      },
      lift: ({ item }) => void driver.start(item),
      hover: (list, place) => driver.moveTo(list, place && pointOf?.(app, place)),
      holdKey: driver.requestEffect,
      release: driver.drop,
      pressEscape: () => driver.cancel(undefined, 'escape'),
      catchUp: () => rendered(undefined),
      async close() {
        await rendered(undefined);
        driver.cancel();
        releaseFetch();
      },
    };
  });
}
