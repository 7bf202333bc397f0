import { describe, expect, test } from 'vitest';
import { BROWSERS, eventually, expectLog, previewRect } from '../dom/scene';
import { drag, lift, moveTo, touchOf } from '../support/input';
import { expectTrees, indicated, useTrees } from './scene';

// Rows from the top: A 0, b 40, C 80, d 120, E 160, f 200, g 240.
const FILES = 'A(b C(d)) E() f g';

/** What is indicated at each point. */
async function route(page, ...points) {
  const seen = [];
  for (const point of points) {
    await moveTo(page, point);
    seen.push(await page.evaluate(indicated));
  }
  return seen;
}

describe.each(BROWSERS)('a tree and a pointer, in %s', (browser) => {
  const open = useTrees(browser);

  test("a folder's row has three zones, and a leaf's two", async () => {
    const page = await open(FILES);
    await lift(page, '#g');
    expect(await route(page, [99, 89], [99, 91], [99, 109], [99, 111], [99, 59], [99, 61])).toEqual(
      [[20, 80], 'C', 'C', [40, 120], [20, 40], [20, 80]],
    );
    await moveTo(page, '#A');
    await page.mouse.up();
    await expectTrees(page, 'A(b C(d) g) E() f');
    // As text, since Firefox's protocol loses an object that a value holds twice.
    expect(JSON.parse(await page.evaluate(() => JSON.stringify(lastChange)))).toMatchObject({
      parent: { id: 'A' },
      depth: 1,
      index: 2,
      fromIndexes: [3],
      after: { id: 'C' },
      append: true,
    });
  });

  test.each([
    ['ltr', [5, 25, 150], [0, 20, 40]],
    ['rtl', [195, 175, 50], [0, 0, 0]],
  ])('in a gap of a %s tree, x chooses the depth', async (direction, xs, starts) => {
    const page = await open(FILES, { css: `.tree{direction:${direction}}` });
    await lift(page, '#g');
    for (const [depth, x] of xs.entries()) {
      expect(await route(page, [x, 155])).toEqual([[starts[depth], 160]]);
      expect(await page.$eval('[data-sort-line]', (line) => line.offsetWidth)).toBe(
        200 - 20 * depth,
      );
    }
    await moveTo(page, [xs[1], 165]);
    await page.mouse.up();
    await expectTrees(page, 'A(b C(d) g) E() f');
  });

  test('the preview leaves the line in sight', async () => {
    const page = await open(FILES);
    await lift(page, '#g');
    await moveTo(page, [99, 75]);
    expect((await page.evaluate(previewRect)).slice(0, 2)).toEqual([113, 89]);
  });

  test('the space below is the end of the roots, and empty folders and trees take drops', async () => {
    const page = await open({ T: 'E() A(b c d)', U: '' }, { animation: false });
    await drag(page, '#b', [150, 400]);
    await expectTrees(page, 'E() A(c d) b | ');
    await drag(page, '#c', '#E');
    await expectTrees(page, 'E(c) A(d) b | ');
    await drag(page, '#A', '#U');
    await expectTrees(page, 'E(c) b | A(d)');
  });

  test('a refused zone leaves its room to its neighbours, and a refused depth to the next', async () => {
    const page = await open(FILES);
    await page.evaluate(() => handles.T.update({ canDrop: ({ parent }) => parent?.id !== 'E' }));
    await lift(page, '#g');
    expect(await route(page, [99, 178], [99, 182])).toEqual([
      [40, 160],
      [0, 200],
    ]);
    await page.evaluate(() => handles.T.update({ canDrop: ({ append }) => !!append }));
    expect(await route(page, [99, 161], [99, 199], [99, 220])).toEqual(['E', 'E', null]);
  });

  test('a folder goes nowhere in itself, and an item goes out by a move sideways', async () => {
    const page = await open(FILES);
    await drag(page, '#A', '#C');
    await drag(page, '#E', [110, 172]);
    await expectLog(page, ['none', 'move']);
    await expectTrees(page, FILES);
    await drag(page, '#d', [5, 140]);
    await expectTrees(page, 'A(b C()) d E() f g');
  });

  test('a closed folder opens on dwell, and rows that arrive later are places', async () => {
    const page = await open('A() b', { shut: 'A', dwellTime: 20 });
    await lift(page, '#b');
    await moveTo(page, '#A');
    await expectLog(page, ['open A']);
    await page.evaluate(() => {
      data.T[0].children.push(...parse('x y'));
      render();
    });
    await moveTo(page, [99, 75]);
    await page.mouse.up();
    await expectTrees(page, 'A(x b y)');
  });

  test('a selected item inside a selected folder goes along once', async () => {
    const page = await open(FILES);
    await page.evaluate(() => handles.T.update({ isSelected: ({ id }) => 'Cdf'.includes(id) }));
    await drag(page, '#d', '#E');
    await expectTrees(page, 'A(b) E(C(d) f) g');
    expect(await page.evaluate(() => lastChange.items.map(({ id }) => id))).toEqual(['C', 'f']);
  });

  test('a save holds the new place and depth, and a failed one gives them back', async () => {
    const page = await open(FILES, { isSlow: true });
    const places = () =>
      ['C', 'd', 'g'].map((id) => {
        const range = document.createRange();
        range.selectNodeContents($(`#${id}`));
        return [
          Math.round(range.getBoundingClientRect().x),
          Math.round($(`#${id}`).getBoundingClientRect().y),
        ];
      });
    const [before, after] = [
      [
        [20, 80],
        [40, 120],
        [0, 240],
      ],
      [
        [0, 200],
        [20, 240],
        [0, 160],
      ],
    ];
    await drag(page, '#C', [99, 400]);
    await eventually(page, places).toEqual(after);
    expect(await page.evaluate(indicated)).toBe(null);
    await page.evaluate(() => saves[0].reject(new Error('offline')));
    await eventually(page, places).toEqual(before);
    await eventually(page, () => document.getAnimations().length).toBe(0);
    await drag(page, '#C', [99, 400]);
    await eventually(page, () => saves.length).toBe(2);
    await page.evaluate(() => saves[1].resolve());
    await expectTrees(page, 'A(b) E() f g C(d)');
    await eventually(page, places).toEqual(after);
    await expectLog(page, ['error', 'move']);
  });

  test.each([
    [50, 40, 0, 'A(y z b)'],
    [70, 80, 1, 'A(z y b)'],
  ])(
    'a drop at %i, on a row that is being saved, lands at its line',
    async (y, line, index, expected) => {
      const page = await open('A(b) y z', { isSlow: true, animation: false });
      await drag(page, '#z', [99, 45]);
      await eventually(page, () => $('#y').getBoundingClientRect().y).toBe(120);
      await lift(page, '#y');
      expect(await route(page, [99, y])).toEqual([[20, line]]);
      await page.mouse.up();
      await eventually(page, () => [saves.length, lastChange.index]).toEqual([2, index]);
      await eventually(page, () => $('#y').getBoundingClientRect().y).toBe(line);
      await page.evaluate(() => saves.map(({ resolve }) => resolve()));
      await expectTrees(page, expected);
    },
  );

  test('two pending saves make no cycle, and a folder deleted in a save takes nothing', async () => {
    const page = await open({ T: 'A() B() C()', U: 'x' }, { isSlow: true, animation: false });
    await drag(page, '#x', '#C');
    await drag(page, '#A', '#B');
    await page.evaluate(() => {
      simulateDrag($('#B'), $('#A'));
      data.T.pop();
      render();
    });
    await eventually(page, () => saves.length).toBe(3);
    await page.evaluate(() => saves.map(({ resolve }) => resolve()));
    await expectTrees(page, 'B(A()) | x');
    await eventually(page, () => log[0]).toBe('none');
  });

  test('a tree and a list exchange items, and a copy gets new ids', async () => {
    const page = await open({ T: 'A(b) c', L: 'x y' }, { animation: false });
    await drag(page, '#y', '#A');
    await expectTrees(page, 'A(b y) c | x');
    await drag(page, '#b', [350, 5]);
    await expectTrees(page, 'A(y) c | b x');
    await lift(page, '#A');
    await moveTo(page, [99, 400]);
    await page.keyboard.down('Control');
    await page.mouse.up();
    await page.keyboard.up('Control');
    await expectTrees(page, 'A(y) c A2(y2) | b x');
  });

  test('with reorder: false, items only go into folders', async () => {
    const page = await open(FILES, { reorder: false });
    await lift(page, '#g');
    expect(await route(page, [99, 82], [99, 50], [99, 220])).toEqual(['C', 'A', null]);
    await moveTo(page, '#d');
    await page.mouse.up();
    await expectTrees(page, 'A(b C(d g)) E() f');
  });

  test("with indicator: 'slide', rows make way for a folder and all in it", async () => {
    const page = await open(FILES, { indicator: 'slide' });
    await lift(page, '#C');
    await moveTo(page, [5, 235]);
    await eventually(page, () =>
      ['E', 'f', 'C', 'd'].map((id) => $(`#${id}`).getBoundingClientRect().y),
    ).toEqual([80, 120, 160, 200]);
    await page.mouse.up();
    await expectTrees(page, 'A(b) E() f C(d) g');
  });

  test('other formats are dropped at a place too', async () => {
    const page = await open(FILES, { html: '<p id="s" style="margin-left:400px">note</p>' });
    await page.evaluate(() => {
      draggable($('#s'), { offers: [offer(text, 'note')] });
      const receive = (value, { index, change }) => log.push([value, change.parent.id, index]);
      handles.T.update({ accepts: [accept(text, receive)] });
    });
    await drag(page, '#s', [99, 75]);
    await expectLog(page, [['note', 'A', 1]]);
  });
});

describe('a tree and a finger', () => {
  const open = useTrees('chromium');

  test('a hold lifts a row', async () => {
    const page = await open(FILES, { hasTouch: true });
    await page.screenshot();
    const touch = await touchOf(page);
    await touch.down('#g');
    await page.waitForSelector('[data-dragging]');
    await touch.move('#E');
    await touch.up();
    await expectTrees(page, 'A(b C(d)) E(g) f');
  });
});
