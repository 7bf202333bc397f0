// On a phone, or after a pinch, what is seen is a part of the viewport that elements are laid out in.
import type { Point } from '../../protocol/geometry';
import { Cleanup } from './cleanup';

/** Where the part that is seen begins. */
export function panOf(document: Document): Point {
  const seen = document.defaultView?.visualViewport;
  return { x: seen?.offsetLeft ?? 0, y: seen?.offsetTop ?? 0 };
}

/** Moves the part that is seen, and returns whether it had room to. */
export function panBy(document: Document, at: 'x' | 'y', pixels: number): boolean {
  const view = document.defaultView;
  const seen = view?.visualViewport;
  if (!view || !seen) return false;
  const before = panOf(document);
  const [size, whole] =
    at === 'x' ? [seen.width, view.innerWidth] : [seen.height, view.innerHeight];
  if (pixels > 0 ? before[at] + size > whole - 1 : !before[at]) return false;
  const edge = Math.max(0, Math.min(whole - 1, before[at] + pixels + (pixels > 0 ? size - 1 : 0)));
  const x = at === 'x' ? edge : before.x + seen.width / 2;
  const y = at === 'y' ? edge : before.y + seen.height / 2;
  // Nothing but `scrollIntoView` moves it.
  const cleanup = new Cleanup();
  const css = `all:initial;position:fixed;left:${x}px;top:${y}px;width:1px;height:1px`;
  cleanup
    .div(document.documentElement, css)
    .scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  cleanup.run();
  return panOf(document)[at] !== before[at];
}
