import { eventually } from '../dom/scene';
import { useBrowser } from '../support/use-browser';

// Rows are 200 by 40, and a level is 20 deep. Tree T is at the left, and U or L 300 to the right.
const STYLE = `body{margin:0} .tree{position:absolute;left:0;top:0;width:200px;height:500px}
  .tree>*{height:40px;background:#ddd} #U,#L{left:300px}`;

export function useTrees(browser) {
  const tools = useBrowser(browser, new URL('./page.ts', import.meta.url));
  return async function open(given, { css = '', html = '', hasTouch, ...options } = {}) {
    const texts = typeof given === 'string' ? { T: given } : given;
    const trees = Object.keys(texts).map((id) => `<div class="tree" id="${id}"></div>`);
    const viewport = hasTouch ? { hasTouch } : {};
    const page = await tools.open(
      `<style>${STYLE}${css}</style>${trees.join('')}${html}`,
      viewport,
    );
    await page.evaluate((...args) => mount(...args), texts, options);
    return page;
  };
}

export const expectTrees = (page, text) => eventually(page, () => shown()).toBe(text);

/** The line as `[x, y]`, or the id of the row that is marked, or nothing. */
export function indicated() {
  const lines = [...document.querySelectorAll('[data-sort-line]')];
  const line = lines.find(({ offsetWidth }) => offsetWidth)?.getBoundingClientRect();
  const marked = document.querySelector('[data-drop-on]')?.id ?? null;
  return line?.width ? [Math.round(line.x), Math.round(line.y + 1)] : marked;
}
