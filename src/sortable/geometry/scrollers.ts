import { clamp } from '../../dom/page/coordinates';
import { overflowOwner, uncovered } from '../../dom/page/scrollers';
import { lineage } from '../../dom/page/tree';
import type { Rect } from '../../protocol/geometry';

/** What clips a list in its own document: itself and its ancestors, innermost first. */
export function clippersOf(element: Element): Element[] {
  const { documentElement } = element.ownerDocument;
  const inner = lineage(element).filter(
    (outer) =>
      outer.ownerDocument === element.ownerDocument &&
      outer !== documentElement &&
      overflowOwner(outer) &&
      /auto|scroll|hidden|clip/.test(getComputedStyle(outer).overflow),
  );
  return [...inner, documentElement];
}

function windowOf(clipper: Element): Rect {
  const { documentElement, scrollingElement } = clipper.ownerDocument;
  if (clipper !== documentElement) return clipper.getBoundingClientRect();
  const { clientWidth, clientHeight } = scrollingElement ?? clipper;
  return { x: 0, y: 0, width: clientWidth, height: clientHeight };
}

/** The part of the viewport in which the list can be seen. */
export function seenThrough(clippers: readonly Element[]): Rect {
  return clippers.map(windowOf).reduce((a, b) => {
    const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
    const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
    return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
  });
}

/** For a while, lets no scrollbar come that is not there now. An item in flight may stick out. */
export function holdScrollbars(clippers: readonly Element[], duration: number): void {
  for (const clipper of clippers) {
    const { documentElement, scrollingElement } = clipper.ownerDocument;
    const isPage = clipper === documentElement;
    const styled = overflowOwner(clipper) ?? clipper;
    const { overflowX, overflowY } = getComputedStyle(styled);
    const sized = (isPage && scrollingElement) || clipper;
    const mayCome = isPage ? /auto|visible/ : /auto/;
    const held = {
      ...(mayCome.test(overflowX) &&
        sized.scrollWidth <= sized.clientWidth && { overflowX: 'hidden' }),
      ...(mayCome.test(overflowY) &&
        sized.scrollHeight <= sized.clientHeight && { overflowY: 'hidden' }),
    };
    if (Object.keys(held).length) styled.animate?.([held, held], duration);
  }
}

/** Scrolls as little as will bring a rect of the viewport into view. It need have no element. */
export function reveal(clippers: readonly Element[], rect: Rect): void {
  let { x, y } = rect;
  for (const clipper of clippers) {
    const view = uncovered(clipper, windowOf(clipper));
    const { documentElement, scrollingElement } = clipper.ownerDocument;
    const scroller = (clipper === documentElement && scrollingElement) || clipper;
    const { scrollLeft, scrollTop } = scroller;
    scroller.scrollBy?.({
      left: x - clamp(x, view.x, view.x + view.width - rect.width),
      top: y - clamp(y, view.y, view.y + view.height - rect.height),
      behavior: 'instant',
    });
    x -= scroller.scrollLeft - scrollLeft;
    y -= scroller.scrollTop - scrollTop;
  }
}
