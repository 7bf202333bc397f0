import { describe, expect, test } from 'vitest';
import { BROWSERS, eventually, expectLog } from '../dom/scene';
import { drag, frames, lift, moveTo, pointOf, press } from '../support/input';
import { useBrowser } from '../support/use-browser';

const cards = () =>
  [...document.querySelectorAll('.column')]
    .map((column) => [...column.querySelectorAll('.card')].map(({ id }) => id).join(''))
    .join('|');
const current = () => defaultHost().driver.getSnapshot().targetId;
const cells = () =>
  [...document.querySelectorAll('tr')].map((row) =>
    [...row.cells].map((cell) => cell.textContent).join(' '),
  );

describe.each(BROWSERS)('beside other libraries, in %s', (browser) => {
  const { open } = useBrowser(browser, new URL('./page.tsx', import.meta.url));

  async function start(name, props, shown) {
    const page = await open('<div id="app"></div>');
    await page.evaluate((name, props) => mount(name, props), name, props);
    await page.waitForSelector(shown);
    await frames(page);
    return page;
  }

  describe.each(['plain', 'sortable'])('a %s board', (kind) => {
    test.each(['InRadix', 'InReactAria'])('%s works by mouse and keys', async (name) => {
      const page = await start(name, { kind }, '#a');
      await drag(page, '#a', '#done');
      await eventually(page, cards).toBe('|b|ca');

      await page.focus('#b');
      await press(page, 'Space', 'Tab');
      expect(await page.evaluate(current)).toBe('done');
      await press(page, 'Tab');
      expect(await page.evaluate(current)).not.toBe('behind');
      await press(page, 'Escape');
      await eventually(
        page,
        () => document.querySelector('[role=dialog] [aria-live]')?.textContent,
      ).toContain('Cancelled');

      await eventually(page, () => document.activeElement.id).toBe('b');
      await press(page, 'Space', 'ArrowRight', 'Space');
      await eventually(page, cards).toMatch(/^\|\|[abc]{3}$/);
      // A trap may take the focus some frames after the card has lost it.
      await frames(page, 15);
      await eventually(page, () => document.activeElement.id).toBe('b');
    });

    test("a card's Radix menu opens, and lifts nothing", async () => {
      const page = await start('InRadix', { kind }, '#a');
      await lift(page, '#menu-a');
      await page.waitForSelector('[role=menuitem]');
      await frames(page);
      await moveTo(page, '[role=menuitem]', 3);
      await page.mouse.up();
      await expectLog(page, ['archive a']);
    });
  });

  test.each(['ignored', 'stops'])(
    'a TanStack table sorts both ways, with a resizer that is %s',
    async (resizer) => {
      const page = await start('Table', { resizer }, '#w');
      const width = () => document.querySelector('#w').style.width;
      const [x, y] = await pointOf(page, '#w .resizer');
      await drag(page, [x, y], [x + 30, y]);
      await eventually(page, width).toBe('130px');
      await expectLog(page, []);

      // The pointer drifts down over the rows, which sort in a format of their own.
      const [across] = await pointOf(page, '#y');
      await drag(page, '#w', [across + 20, y + 80]);
      await eventually(page, cells).toEqual([
        'x y w z',
        'x1 y1 w1 z1',
        'x2 y2 w2 z2',
        'x3 y3 w3 z3',
      ]);
      const [middle, last] = await pointOf(page, '#row3');
      await drag(page, '#row1', [middle, last + 10]);
      await eventually(page, cells).toEqual([
        'x y w z',
        'x2 y2 w2 z2',
        'x3 y3 w3 z3',
        'x1 y1 w1 z1',
      ]);
    },
  );

  test("a child's delegated handler in Solid keeps a press, and a parent's does not", async () => {
    const page = await open('<div id="app"><div><div><div id="child">child</div><p id="rest">rest');
    await page.evaluate(() => mountSolid());
    await drag(page, '#child', [400, 400]);
    await expectLog(page, []);
    await drag(page, '#rest', [400, 400]);
    await expectLog(page, ['start']);
  });
});
