import { eventually } from '../dom/scene';
import { useBrowser } from '../support/use-browser';

// Rows are 100 by 40, with 10 between them. List A is at the left, and B 200 to the right.
const STYLE = `body{margin:0} .list{position:absolute;top:0;width:100px;min-height:40px}
  .list>*{height:40px;margin-bottom:10px;background:#ddd} #B{left:200px}`;

/** Lists from strings of letters, one for each item. */
export function useLists(browser) {
  const tools = useBrowser(browser, new URL('./page.ts', import.meta.url));
  return async function open(letters, { css = '', html = '', hasTouch, ...options } = {}) {
    const elements = Object.keys(letters).map((id) => `<div class="list" id="${id}"></div>`);
    const viewport = hasTouch ? { hasTouch } : {};
    const page = await tools.open(
      `<style>${STYLE}${css}</style>${elements.join('')}${html}`,
      viewport,
    );
    const data = Object.entries(letters).map(([id, items]) => [id, [...items]]);
    await page.evaluate((...args) => mount(...args), Object.fromEntries(data), options);
    return page;
  };
}

const orders = () =>
  [...document.querySelectorAll('.list')].map((list) =>
    [...list.children].map(({ id }) => id).join(''),
  );

export const expectLists = (page, ...lists) => eventually(page, orders).toEqual(lists);

export const expectSeen = (page, places) => eventually(page, () => seen()).toEqual(places);

/** The places of rows stacked from the top of a column. */
export const stacked = (x, ...names) =>
  Object.fromEntries(names.map((name, n) => [name, [x, n * 50]]));

/** Waits until nothing slides. */
export const stillness = (page) =>
  eventually(page, () => document.getAnimations().some((it) => it.playState === 'running')).toBe(
    false,
  );
