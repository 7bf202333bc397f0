// What is particular to one framework, beside the suite that they share.
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildScript, FRAMEWORKS } from '../../frameworks/build';
import { eventually, expectLog } from '../dom/scene';
import { drag, frames, lift, moveTo, press } from '../support/input';
import { useBrowser } from '../support/use-browser';
import { expectText } from './use-app';

const STYLE = `body{margin:0} #card,#bin,li{width:100px;height:40px;margin:0 0 20px;background:#ddd}
  #card b{display:block;width:20px;height:20px} section{width:300px;height:200px}`;
const PREVIEW = '[data-drag-preview]';

const browser = useBrowser('chromium');
const builds = (folder) => FRAMEWORKS.filter((framework) => framework.folder === folder);

/** Builds a framework's page for the enclosing suite. Gives a function that opens one of its apps. */
function usePage(framework) {
  const entry = new URL(
    `../../frameworks/apps/${framework.folder}/particulars-page`,
    import.meta.url,
  );
  let content: string;
  beforeAll(async () => {
    content = await buildScript(framework, fileURLToPath(entry));
  });
  return async (name) => {
    const page = await browser.open(`<style>${STYLE}</style><div id="root"></div>`);
    await page.addScriptTag({ content });
    await page.evaluate((name) => begin(name), name);
    await page.waitForSelector('[tabindex]');
    return page;
  };
}

const inProduction = { name: 'React 19 in production', folder: 'react', mode: 'production' };

describe.each([...builds('react'), inProduction])('$name', (framework) => {
  const open = usePage(framework);
  const focusable = () => [...document.querySelectorAll('[tabindex]')].map(({ id }) => id);

  test('`handle` follows its ref, when a child swaps or removes the element', async () => {
    const page = await open('Refs');
    await drag(page, '#card', '#bin');
    await drag(page, '#first', '#bin');
    await expectLog(page, ['move']);
    await page.evaluate(() => setGrip('second'));
    await eventually(page, focusable).toEqual(['second']);
    await drag(page, '#second', '#bin');
    await expectLog(page, ['move', 'move']);
    await page.evaluate(() => setGrip(null));
    await eventually(page, focusable).toEqual(['card']);
  });

  test("`within` takes an ancestor's ref", async () => {
    const page = await open('Refs');
    await lift(page, '#first');
    await moveTo(page, [700, 500]);
    const corner = (selector) => {
      const { right, bottom } = document.querySelector(selector).getBoundingClientRect();
      return [right, bottom];
    };
    await eventually(page, corner, PREVIEW).toEqual([300, 200]);
  });

  test("`reach` takes an ancestor's ref", async () => {
    const page = await open('Refs');
    await drag(page, 'p', [280, 380]);
    await expectLog(page, ['move']);
  });

  test('a preview has the nearest value of each context, and follows it', async () => {
    const page = await open('Contexts');
    // React keeps two copies of each provider, and takes turns with them.
    for (const [first, next] of [
      ['light', 'sepia'],
      ['blue', 'green'],
    ]) {
      await page.evaluate((theme) => setTheme(theme), first);
      await expectText(page, 'output', first);
      await lift(page, '#card');
      await expectText(page, PREVIEW, `${first} Welsh, first ${first}`);
      for (const theme of [next, 'grey']) {
        await page.evaluate((theme) => setTheme(theme), theme);
        await expectText(page, PREVIEW, `${theme} Welsh, first ${first}`);
      }
      await page.mouse.up();
      await page.waitForSelector(PREVIEW, { hidden: true });
    }
  });

  test('a preview keeps its context when its source has gone', async () => {
    const page = await open('Contexts');
    await lift(page, '#card');
    await page.evaluate(() => setShown(false));
    await page.waitForSelector('#card', { hidden: true });
    await frames(page, 3);
    await expectText(page, PREVIEW, 'dark Welsh, first dark');
  });

  test.each([
    ['wrapped', 'own Welsh, first own'],
    ['routed', 'routed'],
  ])('a preview that brings its own providers is shown: %s', async (name, text) => {
    const page = await open('Contexts');
    // In development React 18 reports an error to the window even if a boundary catches it.
    await page.evaluate(() => addEventListener('error', (event) => event.preventDefault()));
    await page.evaluate((name) => setPreview(name), name);
    await frames(page);
    await lift(page, '#card');
    await expectText(page, PREVIEW, text);
  });
});

describe('Vue', () => {
  const open = usePage(builds('vue')[0]);

  test.each(['Plain', 'Suspended'])('a target follows the root of a component: %s', async (app) => {
    const page = await open(app);
    for (const tag of ['p', null, 'div', 'p']) {
      await page.evaluate((tag) => setTag(tag), tag);
      await eventually(page, () => registered().targets).toEqual(tag ? ['bin'] : []);
      if (!tag) continue;
      await drag(page, '#card', `${tag}#bin`);
      await eventually(page, () => log.splice(0)).toEqual(['move']);
    }
  });
});

describe.each(builds('angular'))('$name', (framework) => {
  const open = usePage(framework);

  test('plain fields that callbacks set are shown, before and after an await', async () => {
    const page = await open();
    await drag(page, '#card', '#bin');
    await expectText(page, '#bin', 'Saving');
    await page.evaluate(() => seen.save());
    await expectText(page, '#bin', 'Milk');
    await expectText(page, '#card', 'move');
    expect(await page.evaluate(() => seen.isInZone)).toBe(framework.name.includes('zones'));
  });

  test('a list in a plain field sorts', async () => {
    const page = await open();
    await drag(page, 'li', 'li:last-child');
    await expectText(page, 'ul', 'bca');
    await page.focus('li');
    await press(page, 'Space', 'ArrowDown', 'Space');
    await expectText(page, 'ul', 'cba');
  });

  test("a pointer's moves check no view", async () => {
    const page = await open();
    await lift(page, '#card');
    await moveTo(page, [400, 400]);
    await frames(page);
    const checks = await page.evaluate(() => seen.checks);
    await moveTo(page, [500, 400], 10);
    await frames(page);
    expect(await page.evaluate(() => seen.checks)).toBe(checks);
  });
});
