import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { buildScript, FRAMEWORKS } from '../../frameworks/build';
import { eventually } from '../dom/scene';
import { lift, moveTo, press } from '../support/input';
import { useBrowser } from '../support/use-browser';

const { open } = useBrowser('chromium');
const STYLE = 'body,ul{margin:0;padding:0} li{height:40px}';
const rows = () =>
  [...document.querySelectorAll('li')].map((row) => row.id + row.dataset.depth).join(' ');

test.each(FRAMEWORKS)(
  'useTree in $name',
  async (framework) => {
    const entry = new URL(`../../frameworks/apps/${framework.folder}/tree-page`, import.meta.url);
    const content = await buildScript(framework, fileURLToPath(entry));
    const page = await open(`<style>${STYLE}</style><div id="root"></div>`);
    await page.addScriptTag({ content });
    await page.waitForSelector('li[tabindex]');
    async function saved(expected) {
      await page.waitForSelector('[data-drop-pending]');
      await page.evaluate(() => save());
      await eventually(page, rows).toBe(expected);
    }

    await lift(page, '#b');
    await moveTo(page, '#C');
    await eventually(page, rows).toBe('A0 b1 C0 d1 e0');
    const renders = await page.evaluate(() => window.renders);
    for (const y of [195, 165, 125]) await moveTo(page, [99, y]);
    expect(await page.evaluate(() => window.renders)).toBe(renders);
    await page.mouse.up();
    await saved('A0 C0 b1 d1 e0');

    await page.focus('#e');
    await press(page, 'Space', 'ArrowRight', 'Space');
    await saved('A0 C0 b1 d1 e1');
    await eventually(page, () => document.activeElement.id).toBe('e');
  },
  120_000,
);
