import type { Cleanup } from './cleanup';

/**
 * A box at the viewport's origin, in the top layer: above any dialog, and out of reach of its
 * ancestors' clips and transforms. It is inert, so it hides nothing from the hit test.
 */
export function topLayerBox(document: Document, cleanup: Cleanup): HTMLElement {
  const outer = cleanup.div(document.body ?? document.documentElement, 'display:contents');
  outer.inert = true;
  outer.setAttribute('aria-hidden', 'true');
  // The popover is in a shadow root, where the page's rules for popovers and backdrops miss it.
  const layer = cleanup.div(
    outer.attachShadow({ mode: 'open' }),
    'all:unset;display:block;position:fixed;left:0;top:0;z-index:2147483647;pointer-events:none',
  );
  layer.append(document.createElement('slot'));
  layer.popover = 'manual';
  layer.showPopover?.();
  layer.style.zoom = String(1 / (layer.currentCSSZoom || 1));
  const box = cleanup.div(
    outer,
    'position:absolute;left:0;top:0;width:max-content;margin:0;padding:0;' +
      // A rule such as `* { transition: all 1s }` would make it trail behind.
      'transform-origin:0 0;will-change:transform;transition-property:filter,opacity!important',
  );
  cleanup.on(document, ['toggle', 'fullscreenchange'], () => raise(box));
  return box;
}

/** Puts such a box above whatever has come into the top layer since. */
export function raise(box: HTMLElement): void {
  const layer = box.assignedSlot?.parentElement;
  layer?.hidePopover?.();
  layer?.showPopover?.();
}

export function prefersStillness(): boolean {
  return globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? true;
}
