// The manual's whole projects, made from its own files and commands, with the packed tarball.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../../.ci/browsers.mjs';
import { read, root, sectionOf, writeInto } from '../../docs/blocks';
import { drag, press } from '../support/input';
import { CHROMIUM_FLAGS } from '../support/launch';
import { useBrowser } from '../support/use-browser';
import { follow, freePort, packInto, shell, startServer } from './project';
import { expectTexts } from './texts';

const SLOW = { timeout: 600_000 };
const GUIDE = 'docs/getting-started.md';
const step = (title) => sectionOf(GUIDE, title);
const recipe = (title) => sectionOf('docs/recipes.md', title);

const outside = mkdtempSync(join(tmpdir(), 'dragchart-'));
let tarball: string;
beforeAll(async () => {
  tarball = await packInto(outside);
}, SLOW.timeout);
afterAll(() => rmSync(outside, { recursive: true }), SLOW.timeout);

const { visit } = useBrowser('chromium');

async function serveAndVisit(folder, ...command) {
  const { url, stop } = await startServer(folder, ...command);
  onTestFinished(stop);
  const page = await visit(url);
  await page.waitForSelector('li[tabindex]', { timeout: 60_000 });
  return page;
}

// Each test goes on from where the one before it stopped, as a reader does.
describe('Getting started', SLOW, () => {
  const folder = join(outside, 'board');
  const open = () => serveAndVisit(folder, 'node_modules/vite/bin/vite.js', '--host', '127.0.0.1');

  beforeAll(async () => {
    cpSync(tarball, join(folder, basename(tarball)));
    await follow(folder, step('1. Make a project'));
  }, SLOW.timeout);

  test('the list sorts by mouse and by keys', async () => {
    await follow(folder, step('2. Sort a list'));
    const page = await open();
    await drag(page, 'li', 'li:last-child');
    await expectTexts(page, 'li').toEqual(['Walk the dog', 'Pay the rent', 'Buy milk']);
    await page.focus('li');
    await press(page, 'Space', 'ArrowDown', 'Space');
    await expectTexts(page, 'li').toEqual(['Pay the rent', 'Walk the dog', 'Buy milk']);
  });

  test('the board keeps a saved move, and takes back one that fails', async () => {
    await follow(folder, step('3. Make it a board that saves'));
    const page = await open();
    await drag(page, 'li', '[aria-label=doing] li');
    await expectTexts(page, '[aria-label=doing] li').toContain('Buy milk');
    await drag(page, 'li', '[aria-label=done]');
    await expectTexts(page, 'p[role=alert]').toEqual(['That move was not saved.']);
    await expectTexts(page, '[aria-label=todo] li').toEqual(['Walk the dog', 'Pay the rent']);
    await expectTexts(page, '[aria-label=done] li').toEqual([]);
  });

  test('its generated tests pass, and are as many as it says', async () => {
    const [, count] = read(GUIDE).match(/That runs (\w+) tests/);
    const output = await follow(folder, step('4. Generate its tests'));
    expect(output).toContain(`Tests  ${count} passed (${count})`);
    expect(output).not.toContain('stderr');
  });

  test('they catch a save that is not awaited, in the words that it shows', async () => {
    const { path, code } = step('3. Make it a board that saves')[0];
    writeInto(folder, path, code.replace('await save(change)', 'save(change)'));
    onTestFinished(() => writeInto(folder, path, code));
    const failure = step('4. Generate its tests').find(({ language }) => language === 'text');
    await expect(shell(folder, 'npx vitest run src --bail 1')).rejects.toThrow(failure.code.trim());
  });

  test("Testing Library's recipe passes on it", async () => {
    await follow(folder, recipe('Testing Library'));
    const output = await shell(folder, 'npx vitest run src/moves');
    expect(output).toContain('Tests  2 passed (2)');
    expect(output).not.toContain('stderr');
  });

  test("Playwright's recipe passes on it", async () => {
    // All that changes is the port, and that Playwright uses the browser that is installed.
    const port = String(await freePort());
    const launch = JSON.stringify({
      executablePath: findBrowser('chromium'),
      args: CHROMIUM_FLAGS,
    });
    const blocks = recipe('Playwright').map((block) => ({
      ...block,
      code: block.code
        .replaceAll('5173', port)
        .replace('use: {', `use: { launchOptions: ${launch},`),
    }));
    expect(await follow(folder, blocks)).toContain('3 passed');
  });
});

test("Next.js's recipe builds, renders on the server, and saves by an action", SLOW, async () => {
  const installed = join(root, 'test/frameworks/next');
  const next = join(installed, 'node_modules/next/dist/bin/next');
  mkdirSync(join(installed, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(installed, '.cache/app-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await shell(outside, `tar -xzf ${basename(tarball)}`);
  cpSync(join(outside, 'package'), join(folder, 'node_modules/dragchart'), { recursive: true });
  cpSync(join(installed, 'package.json'), join(folder, 'package.json'));
  await follow(folder, recipe('Next.js'));
  await shell(folder, `node "${next}" build`);

  const page = await serveAndVisit(folder, next, 'start', '--hostname', '127.0.0.1');
  await drag(page, 'li', 'li:last-child');
  await expectTexts(page, 'li').toEqual(['Dog', 'Rent', 'Milk']);
  expect(readFileSync(join(folder, 'tasks.json'), 'utf8')).toBe('["Dog","Rent","Milk"]');
  const html = await (await fetch(page.url())).text();
  expect(html).toContain('<ul><li>Dog</li><li>Rent</li><li>Milk</li></ul>');

  writeInto(folder, 'tasks.json', 'broken, so that the action throws');
  await page.focus('li');
  await press(page, 'Space', 'ArrowDown', 'Space');
  await expectTexts(page, 'p[role=alert]').toEqual(['That move was not saved.']);
  await expectTexts(page, 'li').toEqual(['Dog', 'Rent', 'Milk']);
});
