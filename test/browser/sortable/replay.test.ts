import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { eventually } from '../dom/scene';
import { frames, lift, moveTo, press } from '../support/input';
import { useBrowser } from '../support/use-browser';

const LETTERS = 'abcdefghijklmnopqrst';
// Rows are 50 apart, and four are in sight.
const SCROLLS = `body{margin:0} .list{position:absolute;top:0;width:100px;height:200px;overflow:auto}
  .list>*{height:40px;margin-bottom:10px;background:#ddd} #B{left:200px}`;
const NO_LAYOUT = '.list{display:none}';
const orders = () => Object.values(lists).map((items) => items.join(''));

describe('a recorded sort', () => {
  const tools = useBrowser('chromium', new URL('./replay.page.ts', import.meta.url));

  async function open(css = SCROLLS, letters = LETTERS) {
    const lists = '<div class="list" id="A"></div><div class="list" id="B"></div>';
    const page = await tools.open(`<style>${css}</style>${lists}`);
    await page.evaluate((data) => mount(data), { A: [...letters], B: [...'xy'] });
    return page;
  }

  async function byPointer(page) {
    await lift(page, '#a');
    await moveTo(page, [50, 135], 4);
    await page.$eval('#A', (list) => list.scrollTo(0, 500));
    await frames(page);
    await moveTo(page, [56, 135], 2);
    await page.mouse.up();
  }

  async function byKeys(page) {
    await page.focus('#a');
    await press(page, 'Space', ...Array(12).fill('ArrowDown'), 'Space');
  }

  async function copyAcrossByKeys(page) {
    await page.focus('#b');
    await press(page, 'Space', 'ArrowDown', 'c', 'Tab', 'ArrowDown', 'Space');
  }

  async function record(sort) {
    const page = await open();
    await sort(page);
    const hasEnded = () => !!recorder.getRecording().drags[0]?.outcome;
    await eventually(page, hasEnded).toBe(true);
    const recording = await page.evaluate(() => recorder.getRecording());
    return { recording, sorted: await page.evaluate(orders) };
  }

  it.each([
    ['a pointer, while the list scrolls', byPointer, 'move', /^bcdefghijklman.*,xy$/],
    ['keys', byKeys, 'move', /^bcdefghijklman.*,xy$/],
    ['keys, as a copy to another list', copyAcrossByKeys, 'copy', /^abc.*,xy?b2/],
  ])('made by %s lands where it did, with layout and without', async (_, sort, result, order) => {
    const { recording, sorted } = await record(sort);
    expect(sorted.join()).toMatch(order);
    for (const css of [SCROLLS, NO_LAYOUT]) {
      const page = await open(css);
      expect(await page.evaluate((given) => replay(given), recording)).toEqual([result]);
      expect(await page.evaluate(orders)).toEqual(sorted);
    }
  });

  it('fails, and drops nothing, in a list that lacks its place', async () => {
    const { recording } = await record(byPointer);
    const page = await open(SCROLLS, 'abcde');
    expect(await page.evaluate((given) => replay(given), recording)).toMatch(
      /recorded: {"place":{"index":\d+}}\n {2}replayed: {"place":{"index":4}}/,
    );
    expect(await page.evaluate(orders)).toEqual(['abcde', 'xy']);
  });

  it.each([
    ['pointer', 'bcad'],
    // Its keys left no trace, so the row stays where it was lifted.
    ['keys', 'abcd'],
  ])('of the first release, by %s, still replays', async (by, order) => {
    const file = new URL(`../../stored/fixtures/recording-sort-by-${by}.json`, import.meta.url);
    const page = await open(SCROLLS, 'abcd');
    const recording = JSON.parse(readFileSync(file));
    expect(await page.evaluate((given) => replay(given), recording)).toEqual(['move']);
    expect(await page.evaluate(orders)).toEqual([order, 'xy']);
  });
});
