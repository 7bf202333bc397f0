import { announced, box, eventually } from '../dom/scene';
import { useBrowser } from '../support/use-browser';

export const zoneBox = (id, place, content = id) =>
  box(id, place, content).replace('<div', '<div tabindex="0"');

export const SCENE = `${box('s', [20, 20], 'Milk')}${box('s2', [20, 200], 'Eggs')}
  ${zoneBox('t', [300, 20], 'Bag')}${zoneBox('t2', [300, 200], 'Box')}`;

/** Pages on which the clipboard is enabled before `setUp` runs. */
export function useClipboardPages(browser) {
  const tools = useBrowser(browser, new URL('./page.ts', import.meta.url));
  return async function open(setUp, html = SCENE) {
    const page = await tools.open(`<style>body{margin:0}</style>${html}`);
    await page.evaluate(() => {
      const onEnd = ({ result, reason }) => log.push(`outside ${result} ${reason}`);
      window.disable = enableClipboard({ host, onEnd });
    });
    await page.evaluate(setUp);
    return page;
  };
}

async function pressOn(page, selector, letter) {
  await page.bringToFront();
  await page.focus(selector);
  await page.keyboard.down('Control');
  await page.keyboard.press(letter);
  await page.keyboard.up('Control');
}

export const cut = (page, selector) => pressOn(page, selector, 'x');
export const copy = (page, selector) => pressOn(page, selector, 'c');
export const paste = (page, selector) => pressOn(page, selector, 'v');

export const expectCut = (page, ...ids) =>
  eventually(page, () => [...document.querySelectorAll('[data-cut]')].map(({ id }) => id)).toEqual(
    ids,
  );

export const expectSaid = (page, words) => eventually(page, announced).toBe(words);
