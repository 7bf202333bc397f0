import { describe, expect, test } from 'vitest';
import { announced, BROWSERS, eventually } from '../dom/scene';
import { press } from '../support/input';
import { expectLists, useLists } from './scene';

/** What has the focus after each key. */
async function route(page, ...keys) {
  const ids = [];
  for (const key of keys) {
    await press(page, key);
    ids.push(await page.evaluate(() => document.activeElement.id));
  }
  return ids.join('');
}

const tabStops = () =>
  [...document.querySelectorAll('[tabindex="0"]')].map(({ id }) => id).join('');

describe.each(BROWSERS)('lists by ear, in %s', (browser) => {
  const open = useLists(browser);

  test('several items are counted, and a drop in the same place says so', async () => {
    const page = await open({ A: 'abc' });
    await page.evaluate(() => handles.A.update({ isSelected: (item) => item !== 'c' }));
    await press(page, 'Tab', 'Space');
    await eventually(page, announced).toContain('Lifted 2 items.');
    await press(page, 'ArrowDown', 'ArrowUp', 'Space');
    await eventually(page, announced).toBe('Dropped 2 items in the same place.');
    await press(page, 'Space', 'Escape');
    await eventually(page, announced).toContain('Cancelled. 2 items stay where they were.');

    await page.evaluate(() => {
      defaultHost().update({ messages: { dropped: ({ source }) => `${source} abgelegt.` } });
    });
    await press(page, 'Space', 'Space');
    await eventually(page, announced).toContain('a, b abgelegt.');
  });

  test('a list can be one tab stop, which follows the focus and the item', async () => {
    const page = await open({ A: 'abc', B: 'xy' }, { singleTabStop: true });
    const keys = ['Tab', 'ArrowDown', 'End', 'ArrowDown', 'Home', 'ArrowRight', 'ArrowDown', 'Tab'];
    expect(await route(page, ...keys)).toBe('abccaabx');
    expect(await page.evaluate(tabStops)).toBe('bx');
    await press(page, 'Space', 'ArrowLeft', 'Space');
    await expectLists(page, 'xabc', 'y');
    await eventually(page, tabStops).toBe('xy');

    await page.evaluate(() => handles.A.update({ singleTabStop: false }));
    expect(await page.evaluate(tabStops)).toBe('xabcy');
    await page.evaluate(() => {
      handles.A.update({ singleTabStop: true });
      handles.A.update({ disabled: true });
      handles.B.remove();
    });
    // The item that was just dropped is lent one, to keep the focus.
    await eventually(page, () => $('[tabindex]:not(:focus)')?.outerHTML).toBeUndefined();
  });

  test('its arrows follow what is seen in a long right-to-left grid', async () => {
    const css =
      '#A{direction:rtl;width:300px;display:grid;grid:auto/repeat(3,1fr)} #a{display:none}';
    const items = [...'abcdefg', ...Array.from({ length: 300 }, (_, n) => `r${n}`)];
    const page = await open({ A: items }, { singleTabStop: true, css });
    expect(await route(page, 'Tab', 'ArrowLeft', 'ArrowDown', 'ArrowRight', 'ArrowUp')).toBe(
      'bcfeb',
    );
    expect(await page.evaluate(tabStops)).toBe('b');
  });
});
