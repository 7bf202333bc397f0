import { eventually } from '../dom/scene';

/** Waits for the text that begins each match. The copies that a drag shows are left out. */
export const expectTexts = (page, selector) =>
  eventually(
    page,
    (it) =>
      [...document.querySelectorAll(it)]
        .filter((one) => !one.closest('[data-drag-preview], [data-sort-stand-in]'))
        .map((one) => one.firstChild.textContent),
    selector,
  );
