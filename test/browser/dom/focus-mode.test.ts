import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { press } from '../support/input';
import { announced, BROWSERS, eventually, expectLog, MOVED, useScenes } from './scene';

const KEYS = 'Arrow keys choose a place. Space drops, Escape cancels.';
const TARGET = '<p id="t" class="target">Bag</p>';
const S = 'id="s" class="source"';
const SOURCES = {
  div: `<div ${S}><b>Milk</b></div>`,
  li: `<ul><li ${S}><b>Milk</b></li></ul>`,
  button: `<button ${S}><b>Milk</b></button>`,
  row: `<table><tr ${S}><td><b>Milk</b></td></tr></table>`,
};
const RING = `<style>#s{transition:outline-color 5s step-end,box-shadow 5s step-end}
  #s:focus-visible{outline:3px dashed red;box-shadow:0 0 0 5px blue;transition:none}
  #s:focus-visible b{color:darkgreen} .menu:not(:focus-within){border:1px solid}</style>`;

/** The name of the option that a screen reader's focus is on. */
function optionName() {
  const { activeElement } = document;
  const id = activeElement.getAttribute('aria-activedescendant');
  const option = id ? document.getElementById(id) : activeElement;
  return option.matches('[role=listbox] > [role=option]') && option.ariaLabel;
}

describe.each(BROWSERS)('focus mode in %s', (browser) => {
  const { open } = useScenes(browser);

  async function lifted(...scene) {
    const page = await open(...scene);
    await page.focus('#s');
    await press(page, 'Space');
    return page;
  }

  test.each(Object.entries(SOURCES))('costs a sighted user of a %s nothing', async (_, html) => {
    const page = await open(
      `${RING}<main><h1>Shop</h1><div class="menu">${html}</div>${TARGET}</main>`,
    );
    const looks = () =>
      ['#s', '#s b', '.menu'].map((selector) => {
        const { outline, boxShadow, color, border, width, height } = getComputedStyle($(selector));
        return [outline, boxShadow, color, border, width, height, $(selector).textContent];
      });
    const markup = () => $('#s').outerHTML;
    await press(page, 'Tab');
    const before = [await page.evaluate(looks), await page.evaluate(markup)];
    await page.evaluate(() => {
      for (const type of ['blur', 'focusout', 'focus', 'focusin'])
        document.addEventListener(type, () => log.push(type), true);
    });
    await press(page, 'Space', 'ArrowDown');
    expect(await page.evaluate(optionName)).toBe(`${KEYS} C, M or L copy, move or link.`);
    expect(await page.evaluate(looks)).toEqual(before[0]);
    await page.evaluate(axe.source);
    const findings = async () => (await window.axe.run()).violations.map(({ id }) => id);
    expect(await page.evaluate(findings)).toEqual([]);

    await press(page, 'Space');
    await expectLog(page, MOVED);
    expect(await page.evaluate(() => $('#s').matches(':focus-visible'))).toBe(true);
    expect(await page.evaluate(markup)).toBe(before[1]);
    await eventually(page, () => !!$('[role=listbox]')).toBe(false);
  });

  test('a receiver finds the focus on the item, and nothing of ours in it', async () => {
    const page = await lifted(SOURCES.li + TARGET, () => {
      source('#s');
      target('#t', { receive: () => void log.push(document.activeElement.innerHTML) });
    });
    await press(page, 'Tab', 'Space');
    await eventually(page, () => log).toContain('<b>Milk</b>');
  });

  test('outlasts the item, as in a virtual list', async () => {
    const page = await lifted(SOURCES.li + TARGET);
    await page.evaluate(() => $('#s').remove());
    await eventually(page, optionName).toContain(KEYS);
    await press(page, 'Tab', 'Space');
    await expectLog(page, MOVED);
    await eventually(page, () => document.activeElement.id).toBe('t');
  });

  test('is not needed in a widget, where the keys are announced', async () => {
    const page = await lifted(`<ul role="tree"><li role="treeitem" ${S}>Milk</ul>`, () =>
      source('#s', { effects: ['move'] }),
    );
    await eventually(page, announced).toBe(`Lifted Milk. ${KEYS}`);
    expect(await page.evaluate(() => document.activeElement.id)).toBe('s');
  });

  test("a script's click lifts nothing", async () => {
    const page = await open(SOURCES.button);
    await page.focus('#s');
    await page.evaluate(() => $('#s').click());
    await expectLog(page, []);
  });

  test.each([
    [undefined, 'en', `${KEYS} C, M or L copy, move or link.`],
    [{ instructions: 'Leertaste, dann Pfeile.' }, '', 'Leertaste, dann Pfeile.'],
    [{ lang: 'de', instructions: 'Leertaste.', keys: 'Pfeile.' }, 'de', 'Pfeile.'],
  ])('with the messages %j, the language is "%s"', async (messages, lang, keys) => {
    const page = await open(SOURCES.div);
    await page.evaluate((messages) => defaultHost().update({ messages }), messages);
    await press(page, 'Tab', 'Space');
    expect(await page.evaluate(optionName)).toBe(keys);
    await eventually(page, announced).toBe('Lifted Milk.');
    const languages = () => [$('[aria-live]').lang, $('[role=option]').lang];
    expect(await page.evaluate(languages)).toEqual([lang, lang]);
  });
});
