import { sourceElements } from '../dom/internal';
import { topDocument, walk } from '../dom/page/tree';
import { discardOrphans } from '../driver/discard';
import type { Driver } from '../driver/driver';
import { isInHand } from '../driver/snapshots';

/** Ends the drags that an earlier test left behind, which would keep this one's from lifting. */
export function endLeftovers(driver: Driver, page: Document): void {
  discardOrphans(driver);
  const { state, sourceId } = driver.getSnapshot();
  if (!isInHand(state)) return;
  // A page that was only cleared has left its sources registered.
  let isInPage = false;
  walk(topDocument(page).documentElement, (element) => {
    isInPage ||= sourceElements.of(element, driver).some(({ id }) => id === sourceId);
  });
  if (!isInPage) driver.cancel();
}
