import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { install, pack, root } from '../../package/pack';
import { eventually } from '../dom/scene';
import { drag, press } from '../support/input';
import { serve } from '../support/serve';
import { useBrowser } from '../support/use-browser';

const folder = mkdtempSync(join(tmpdir(), 'dragchart-'));
const running = {};

beforeAll(async () => {
  await install(join(folder, 'app'), await pack(folder));
  const file = join(folder, 'app/node_modules/dragchart/dist/dragchart.min.js');
  running.server = await serve();
  running.module = running.server.add(readFileSync(file, 'utf8'), 'text/javascript');
}, 600_000);
afterAll(() => {
  running.server?.close();
  rmSync(folder, { recursive: true });
});

const rows = () => [...document.querySelectorAll('body > ul > li')].map((row) => row.textContent);

describe.each(['chromium', 'firefox'])("the tarball's prebuilt module, in %s", (browser) => {
  const { visit } = useBrowser(browser);
  const open = (html) =>
    visit(running.server.add(`<!doctype html><style>li,p{height:40px}</style>${html}`));

  test("the guide's page sorts by mouse and by keys, and loads no other script", async () => {
    const guide = readFileSync(join(root, 'docs/frameworks.md'), 'utf8');
    const [, html] = guide.match(/^```html\r?\n(.*?)^```/ms);
    const page = await open(html.replace('./dragchart.min.js', running.module));
    await page.waitForSelector('li[tabindex]');
    await drag(page, 'li', 'li:last-child');
    await eventually(page, rows).toEqual(['Dog', 'Rent', 'Milk']);
    await page.focus('li');
    await press(page, 'Space', 'ArrowDown', 'Space');
    await eventually(page, rows).toEqual(['Rent', 'Dog', 'Milk']);
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    expect(loaded.filter((url) => !url.endsWith('favicon.ico'))).toEqual([running.module]);
  });

  test('an import map gives it the names of the entry points', async () => {
    const imports = { dragchart: running.module, 'dragchart/dom': running.module };
    const page = await open(`<p id="from">Milk</p><p id="to"></p>
      <script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module">
        import { accept, offer, text } from 'dragchart';
        import { draggable, dropTarget } from 'dragchart/dom';
        dropTarget(to, { accepts: [accept(text, (value) => to.append(value))] });
        draggable(from, { offers: [offer(text, 'Milk')], onEnd: ({ result }) => to.append(' ' + result) });
      </script>`);
    await page.waitForSelector('#from[tabindex]');
    await drag(page, '#from', '#to');
    await eventually(page, () => to.textContent).toBe('Milk move');
  });
});
