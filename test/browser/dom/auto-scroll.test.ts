import { describe, expect, test } from 'vitest';
import { frames, lift, moveTo, touchOf } from '../support/input';
import { BROWSERS, box, eventually, expectLog, useScenes } from './scene';

const FILLING = '<div style="height:600px"></div>';
const scrolled = () => $('#list').scrollTop;

describe.each(BROWSERS)('which scroller moves, in %s', (browser) => {
  const { open } = useScenes(browser);
  const list = (content) => box('list', [20, 20, 200, 300], content + FILLING, 'overflow:auto');

  test('a fixed bin that is written inside a list does not scroll it', async () => {
    const bin = box('t', [500, 400], 'bin', 'position:fixed');
    const page = await open(list(box('s', [0, 100]) + bin));
    await lift(page, '#s');
    await moveTo(page, '#t');
    await frames(page, 20);
    expect(await page.evaluate(scrolled)).toBe(0);
  });

  test('a list goes on scrolling with the pointer just past its edge', async () => {
    const page = await open(list(box('s', [0, 100])));
    await lift(page, '#s');
    await moveTo(page, [70, 325]);
    await eventually(page, scrolled).toBe(300);
    await moveTo(page, [70, 15]);
    await eventually(page, scrolled).toBe(0);
  });

  test('but not far past it, beside it, or on another target', async () => {
    const page = await open(list(box('s', [0, 100])) + box('t', [120, 325]));
    await lift(page, '#s');
    for (const point of [
      [70, 450],
      [300, 325],
      [150, 335],
    ]) {
      await moveTo(page, point);
      await frames(page, 12);
    }
    expect(await page.evaluate(scrolled)).toBe(0);
  });
});

describe('on a phone', () => {
  const { open } = useScenes('chromium');

  test('a board that is wider than the screen scrolls to its end, and takes the drop there', async () => {
    const viewport = '<meta name="viewport" content="width=device-width,initial-scale=1">';
    const board = box('board', [0, 0, 1200, 400], box('s', [20, 100]) + box('t', [1100, 100]));
    const phone = { width: 390, height: 700, isMobile: true, hasTouch: true };
    const page = await open(viewport + board, undefined, phone);
    await page.screenshot();
    const touch = await touchOf(page);
    await touch.down('#s');
    await expectLog(page, ['start s']);
    await touch.move([385, 150]);
    await eventually(page, () => Math.round(visualViewport.pageLeft)).toBe(810);
    await expectLog(page, ['start s', 'enter t']);
    await touch.up();
    await eventually(page, () => log.at(-1)).toBe('end move taken');
  });
});
