import { Cleanup } from '../page/cleanup';

/** What pages show the focus with. Places and sizes are left to the drag. */
const LOOKS =
  /^(outline|box-shadow|background|border|color|text-decoration|filter|opacity|visibility)/;
/** A ring may be drawn on a part of the focused element. */
const MOST_PARTS = 20;

function looksOf(element: Element): Map<string, string> {
  const style = getComputedStyle(element);
  const names = [...style].filter((name) => LOOKS.test(name));
  return new Map(names.map((name) => [name, style.getPropertyValue(name)]));
}

/** Runs `moveFocus`, and has some elements look as focused as before until `cleanup` runs. */
export function keepFocusStyles(
  elements: Element[],
  cleanup: Cleanup,
  moveFocus: () => void,
): void {
  const parts = [...new Set(elements)].slice(0, MOST_PARTS);
  // During a transition a style would still have its former value.
  const stillness = new Cleanup();
  for (const part of parts) stillness.style(part, 'transition-duration', '0s');
  const before = parts.map(looksOf);
  moveFocus();
  for (const [index, part] of parts.entries()) {
    const after = looksOf(part);
    for (const [name, value] of before[index] ?? []) {
      if (after.get(name) !== value) cleanup.style(part, name, value);
    }
  }
  // Has the styles applied before transitions are back.
  parts[0]?.getClientRects();
  stillness.run();
}
