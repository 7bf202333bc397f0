import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { buildScript, FRAMEWORKS } from '../../frameworks/build';
import { eventually } from '../dom/scene';
import { drag, frames, pointOf, press } from '../support/input';
import { useBrowser } from '../support/use-browser';

const { open } = useBrowser('chromium', new URL('./bindings.page.ts', import.meta.url));

test.each(['react', 'vue', 'solid'])(
  'in %s, no frame shows a note elsewhere between its drop and its render',
  async (framework) => {
    const page = await open('<main></main>');
    await page.evaluate((name) => void mount[name](document.querySelector('main')), framework);
    await page.waitForSelector('p[tabindex]');
    const [x, y] = await pointOf(page, 'p');
    await drag(page, 'p', [x + 100, y + 60]);
    await page.waitForSelector('p[title=true]');
    await page.evaluate(() => {
      window.seen = new Set();
      const look = () => {
        seen.add(document.querySelector('p').getBoundingClientRect().x);
        requestAnimationFrame(look);
      };
      look();
      setTimeout(finishSave);
    });
    await page.waitForSelector('p[title=false]');
    await eventually(page, () => document.getAnimations().length).toBe(0);
    await frames(page);
    const shown = await page.$eval('p', ({ style }) => [style.left, style.top, ...seen]);
    expect(shown).toEqual(['140px', '100px', 140]);
  },
);

test.each(FRAMEWORKS.filter(({ name }) => ['Svelte', 'Angular'].includes(name)))(
  'in $name, a note is rendered where the mouse and then a key have put it',
  async (framework) => {
    const entry = new URL(`../../frameworks/apps/${framework.folder}/note-page`, import.meta.url);
    const page = await open('<main></main>');
    await page.addScriptTag({ content: await buildScript(framework, fileURLToPath(entry)) });
    await page.waitForSelector('p[tabindex]');
    const rendered = () => ['left', 'top'].map((side) => document.querySelector('p').style[side]);
    const [x, y] = await pointOf(page, 'p');
    await drag(page, 'p', [x + 100, y + 60]);
    await eventually(page, rendered).toEqual(['140px', '100px']);
    await press(page, 'Space', 'ArrowRight', 'Space');
    await eventually(page, rendered).toEqual(['150px', '100px']);
  },
  120_000,
);
