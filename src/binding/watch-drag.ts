import { type DomHost, defaultHost } from '../dom/internal';
import type { DragSnapshot } from '../driver/snapshots';

/** Gives a host's latest drag now and at each change. Returns a function that stops. */
export function watchDrag(
  host: DomHost | undefined,
  listener: (snapshot: DragSnapshot) => void,
): () => void {
  const { driver } = host ?? defaultHost();
  listener(driver.getSnapshot());
  return driver.subscribe(listener);
}
