// The recipes that are one component, as the manual gives them.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { root, sectionOf, writeInto } from '../../docs/blocks';
import { eventually } from '../dom/scene';
import { drag, lift, moveTo, pointOf, press } from '../support/input';
import { bundle } from '../support/serve';
import { useBrowser } from '../support/use-browser';
import { expectTexts } from './texts';

mkdirSync(join(root, '.cache'), { recursive: true });
const folder = mkdtempSync(join(root, '.cache/recipes-'));
afterAll(() => rmSync(folder, { recursive: true }));

function scriptOf(title) {
  const [{ path, code }] = sectionOf('docs/recipes.md', title);
  writeInto(folder, path, `// @jsxRuntime automatic\n${code}`);
  const entry = writeInto(
    folder,
    'main.ts',
    `import { createElement, StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import App from './${path}';
    createRoot(document.getElementById('root')).render(createElement(StrictMode, null, createElement(App)));`,
  );
  return bundle(pathToFileURL(entry));
}

const STYLE = '<style>li,tr{height:40px} th{width:120px}</style>';

describe.each(['chromium', 'firefox'])('in %s', { timeout: 90_000 }, (browser) => {
  const { open } = useBrowser(browser);

  async function show(title, ready) {
    const page = await open(`${STYLE}<div id="root"></div>`);
    await page.addScriptTag({ content: await scriptOf(title) });
    await page.waitForSelector(ready);
    return page;
  }

  test('Radix: rows sort in the dialog, Escape leaves it open, and the menu works', async () => {
    const page = await show('Radix', 'button');
    await page.click('button');
    await page.waitForSelector('li[tabindex]');
    await drag(page, 'li', 'li:last-child');
    await expectTexts(page, 'li').toEqual(['Size', 'Date', 'Name']);

    await page.focus('li');
    await press(page, 'Space', 'ArrowDown', 'Escape');
    await expectTexts(page, '[data-dragging]').toEqual([]);
    await expectTexts(page, 'li').toEqual(['Size', 'Date', 'Name']);

    await lift(page, 'li button');
    await page.waitForSelector('[role=menuitem]');
    expect(await page.$('[data-dragging]')).toBeNull();
    await page.mouse.up();
    await page.click('[role=menuitem]');
    await expectTexts(page, 'li').toEqual(['Date', 'Name']);
  });

  test('TanStack Table: rows sort, and a column drops over the body', async () => {
    const page = await show('TanStack Table', 'th[tabindex]');
    await drag(page, 'tbody tr', 'tbody tr:last-child');
    await expectTexts(page, 'td:first-child').toEqual(['Photo', 'Song', 'Notes']);
    await drag(page, 'th', 'tr:last-child td:last-child');
    await expectTexts(page, 'th').toEqual(['size', 'kind', 'name']);
    await expectTexts(page, 'tr:first-child td').toEqual(['3 MB', 'Image', 'Photo']);
  });

  test('TanStack Virtual: a row is dropped after scrolling has unmounted it', async () => {
    const page = await show('TanStack Virtual', 'li[tabindex]');
    await lift(page, 'li');
    const [x] = await pointOf(page, 'li');
    await moveTo(page, [x, 400]);
    await eventually(page, () => document.querySelector('ul > li').dataset.index > 10).toBe(true);
    await moveTo(page, [x, 200]);
    await page.$eval('#root > div', (scroller) => scroller.scrollTo(0, 5000 * 40));
    await page.waitForSelector('[data-index="5004"]');
    // The middle of the fifth place. The rows themselves may be sliding.
    await moveTo(page, [x, 8 + 4.5 * 40]);
    await page.mouse.up();
    await expectTexts(page, '[data-index="5004"]').toEqual(['Row 1']);
    await expectTexts(page, '[data-index="5003"]').toEqual(['Row 5005']);
  });

  test('motion: rows sort while a deleted one is fading', async () => {
    const page = await show('motion', 'li[tabindex]');
    // Holds the fade at its start, however slow the machine is.
    await page.evaluate(() => {
      const { animate } = Element.prototype;
      window.fades = [];
      Element.prototype.animate = function (frames, options) {
        const animation = animate.call(this, frames, options);
        if (frames.opacity && this.ariaLabel === 'Milk') {
          animation.effect.updateTiming({ duration: 600_000 });
          fades.push(animation);
        }
        return animation;
      };
    });
    await page.click('[aria-label="Delete Milk"]');
    await eventually(page, () => fades.length).toBeGreaterThan(0);
    await drag(page, '[aria-label=Bike]', '[aria-label=Dog]');
    await expectTexts(page, 'li').toContain('Milk');
    await page.evaluate(() => {
      for (const fade of fades) fade.finish();
    });
    await expectTexts(page, 'li').toEqual(['Bike', 'Dog', 'Rent']);
  });
});
