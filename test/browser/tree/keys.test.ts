import { describe, expect, test } from 'vitest';
import { announced, BROWSERS, eventually, expectLog } from '../dom/scene';
import { drag, press } from '../support/input';
import { expectTrees, indicated, useTrees } from './scene';

describe.each(BROWSERS)('a tree without a pointer, in %s', (browser) => {
  const open = useTrees(browser);

  async function lifted(id, ...scene) {
    const page = await open(...scene);
    await page.focus(`#${id}`);
    await press(page, 'Space');
    return page;
  }

  async function route(page, ...keys) {
    const seen = [];
    for (const key of keys) {
      await press(page, `Arrow${key}`);
      seen.push(await page.evaluate(indicated));
    }
    return seen;
  }

  test('Up and Down step through the places, closed folders among them', async () => {
    const page = await lifted('x', 'x A(b) C(d) e', { shut: 'C' });
    expect(await route(page, 'Down', 'Down', 'Down', 'Down', 'Down', 'Down', 'Up')).toEqual([
      [20, 80],
      [20, 120],
      'C',
      [0, 160],
      [0, 200],
      [0, 200],
      [0, 160],
    ]);
    await eventually(page, announced).toContain('Move to T, level 1, position 3 of 4.');
    await press(page, 'Space');
    await expectTrees(page, 'A(b) C(d) x e');
    await eventually(page, () => document.activeElement.id).toBe('x');
  });

  test.each([
    ['ltr', 'Right', 'Left'],
    ['rtl', 'Left', 'Right'],
  ])('in a %s tree %s goes deeper, and opens a folder', async (direction, deeper, back) => {
    const page = await lifted('x', 'A(B(c)) x', {
      shut: 'B',
      css: `.tree{direction:${direction}}`,
    });
    await route(page, deeper);
    await eventually(page, announced).toContain('Move to A, level 2, position 2 of 2.');
    expect(await route(page, deeper, deeper, back, deeper)).toEqual(['B', 'B', 'B', 'B']);
    await expectLog(page, ['open B', 'close B', 'open B']);
    await route(page, deeper);
    await eventually(page, announced).toBe('Move to B, level 3, position 1 of 2.');
    await route(page, back);
    await press(page, 'Space');
    await expectTrees(page, 'A(B(c) x)');
    await eventually(page, announced).toBe('Moved x to A, level 2, position 2 of 2.');
  });

  test('keys pass over the folder that they hold, and a drop in place changes nothing', async () => {
    const page = await lifted('A', 'A(B() c) d');
    expect(await route(page, 'Down', 'Up')).toEqual([
      [0, 160],
      [0, 1],
    ]);
    await press(page, 'Space');
    await expectLog(page, ['move']);
    expect(await page.evaluate(() => window.lastChange)).toBe(undefined);
  });

  test('an item that goes into a closed folder leaves the focus on that', async () => {
    const page = await lifted('x', 'A() x', { shut: 'A' });
    await press(page, 'ArrowUp', 'Space');
    await expectTrees(page, 'A(x)');
    await eventually(page, () => document.activeElement.id).toBe('A');
  });

  test('a recording replays to the same place, though its folder is closed', async () => {
    const page = await open('A(b c) x');
    await page.evaluate(() => {
      window.recorder = createRecorder();
      defaultHost().update({ inspect: recorder.inspect });
    });
    await drag(page, '#x', [99, 75]);
    await expectTrees(page, 'A(b x c)');
    const recording = await page.evaluate(() => JSON.stringify(recorder.getRecording()));
    const again = await open('A(b c) x', { shut: 'A' });
    await again.evaluate(
      (text) => replayRecording(parseRecording(text), { driver: defaultHost().driver }),
      recording,
    );
    await expectTrees(again, 'A(b x c)');
  });
});
