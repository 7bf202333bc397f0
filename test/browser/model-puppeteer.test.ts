import { generateDragTests, pageAdapter } from 'dragchart/testing';
import { describe, expect, test } from 'vitest';
import { COLUMNS, TASKS } from '../testing/apps/server';
import { useApps } from './model-apps/serve-apps';
import { useBrowser } from './support/use-browser';

const apps = useApps();

const casesOf = (path, options) =>
  generateDragTests(
    pageAdapter({
      ...options,
      async open(page, save) {
        await page.exposeFunction('save', save);
        await page.goto(apps.url + path);
      },
    }),
  ).cases;

const BOARD = { lists: COLUMNS, refusing: 'archive' };
const LIST = { lists: TASKS, sorted: true, effects: ['move'] };

// Playwright runs a whole suite. These are the cases in which another app or driver may differ.
describe.each([
  [
    'chromium',
    '/plain-board',
    { ...BOARD, temporary: '.over, .saving' },
    /^(error|place, in|next)/,
  ],
  ['chromium', '/plain-list', { ...LIST, saves: false }, /^place, (in|down)/],
  ['chromium', '/sortable-list', LIST, /^(place, up|overlap.*release, Rent's save succeeds)/],
  [
    'firefox',
    '/sortable-board',
    { ...BOARD, sorted: true, saves: /moves$/ },
    /^(error|none.*declines|copy)/,
  ],
])('in %s, %s', (name, path, options, chosen) => {
  const browser = useBrowser(name);
  for (const { name, run } of casesOf(path, options).filter(({ name }) => chosen.test(name))) {
    test(name, async () => run(await browser.visit('about:blank')));
  }
});

describe('a bug', () => {
  const browser = useBrowser('chromium');

  test('that comes 300 ms after Escape is caught in real time', async () => {
    const cases = casesOf('/plain-board?bug=deletes 300 ms after Escape', BOARD);
    const { run } = cases.find(({ name }) => name === 'cancel: lift Milk, press Escape');
    await expect(run(await browser.visit('about:blank'))).rejects.toThrow('Milk is lost');
  });
});
