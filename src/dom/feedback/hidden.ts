import type { Cleanup } from '../page/cleanup';

const HIDDEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** Appends a `div` for screen readers alone. Its id is not repeated by another copy of this library. */
export function hiddenDiv(parent: Element | ShadowRoot, cleanup: Cleanup): HTMLDivElement {
  const div = cleanup.div(parent, HIDDEN);
  div.id = `dragchart-${Math.random().toString(36).slice(2)}`;
  return div;
}
