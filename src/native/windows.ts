import type { Host } from '../dom/internal';
import { windowsIn } from '../dom/page/tree';

/**
 * Calls `cover` with the page's window, those of its frames, and that of each target, now and as
 * targets are added. It may get one window many times. Returns a function that looks again.
 */
export function coverWindows(
  host: Host,
  signal: AbortSignal,
  cover: (view: Window) => void,
): () => void {
  function coverTargets(targets: Iterable<{ readonly element: Element }>): void {
    for (const { element } of targets) {
      const view = element.ownerDocument.defaultView;
      if (view) cover(view);
    }
  }
  function coverAll(): void {
    const { document } = globalThis;
    for (const view of document ? windowsIn(document) : []) cover(view);
    coverTargets(host.targets.values());
  }
  signal.addEventListener('abort', host.watchTargets(coverTargets));
  coverAll();
  return coverAll;
}
