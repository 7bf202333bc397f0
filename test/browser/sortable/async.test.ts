import { expect, test } from 'vitest';
import { eventually, expectLog } from '../dom/scene';
import { drag, lift } from '../support/input';
import { expectLists, expectSeen, stacked, useLists } from './scene';

const open = useLists('chromium');
const board = () => open({ A: 'abc', B: 'xy' }, { isSlow: true });

/** Every place that each row is drawn at, in the frames around the end of a save. */
async function placesWhileSaving(page) {
  return page.evaluate(async () => {
    const places = new Set();
    for (let frame = 0; frame < 40; frame++) {
      if (frame === 2) for (const save of saves) save.resolve();
      await new Promise(requestAnimationFrame);
      const rows = Object.entries(seen()).map(
        ([name, at]) => `${name.replace(/[()2]/g, '')}@${at}`,
      );
      places.add(rows.sort().join(' '));
    }
    return [...places];
  });
}

test.each([
  [
    'its own list',
    [50, 120],
    'bca xy',
    { ...stacked(0, 'b', 'c', 'a'), ...stacked(200, 'x', 'y') },
  ],
  [
    'another list',
    [250, 60],
    'bc xay',
    { ...stacked(0, 'b', 'c'), ...stacked(200, 'x', '(a)', 'y') },
  ],
])(
  'in %s an item holds its place, and no frame differs when the save ends',
  async (_, point, lists, places) => {
    const page = await board();
    await drag(page, '#a', point);
    await expectSeen(page, places);
    await expectLists(page, 'abc', 'xy');
    expect(await placesWhileSaving(page)).toHaveLength(1);
    await expectLists(page, ...lists.split(' '));
  },
);

test('a copy with a new id takes over from its stand-in', async () => {
  const page = await board();
  await page.keyboard.down('Control');
  await drag(page, '#a', [250, 60]);
  await expectSeen(page, { ...stacked(0, 'a', 'b', 'c'), ...stacked(200, 'x', '(a)', 'y') });
  expect(await placesWhileSaving(page)).toHaveLength(1);
  await expectLists(page, 'abc', 'xa2y');
});

test('a failed save puts the item back', async () => {
  const page = await board();
  await drag(page, '#a', [250, 60]);
  await page.evaluate(() => saves[0].reject(new Error('full')));
  await expectSeen(page, { ...stacked(0, 'a', 'b', 'c'), ...stacked(200, 'x', 'y') });
  await eventually(page, () => document.querySelectorAll('.list[style],.list [style]').length).toBe(
    0,
  );
});

test.each([
  ['both succeed', ['resolve', 'resolve'], [0, 1], ['c', 'xaby']],
  ['the second ends first', ['resolve', 'resolve'], [1, 0], ['c', 'xbay']],
  ['the first fails', ['reject', 'resolve'], [0, 1], ['ac', 'xby']],
  ['the second fails', ['resolve', 'reject'], [1, 0], ['bc', 'xay']],
])('a second drag goes on meanwhile: %s', async (_, endings, order, lists) => {
  const page = await board();
  await drag(page, '#a', [250, 60]);
  await expectSeen(page, { ...stacked(0, 'b', 'c'), ...stacked(200, 'x', '(a)', 'y') });
  await drag(page, '#b', [250, 110]);
  await expectSeen(page, { ...stacked(0, 'c'), ...stacked(200, 'x', '(a)', '(b)', 'y') });
  await expectLog(page, ['move a from A to B 1', 'move b from A to B 2']);
  for (const n of order) await page.evaluate((n, ending) => saves[n][ending](), n, endings[n]);
  await expectLists(page, ...lists);
  await expectSeen(page, { ...stacked(0, ...lists[0]), ...stacked(200, ...lists[1]) });
});

test('an app that renders first and saves afterwards shows the item once', async () => {
  const page = await board();
  await page.evaluate(() =>
    handles.B.update({
      onChange(change) {
        lists = applySort(lists, change);
        render();
        return new Promise(() => {});
      },
    }),
  );
  await drag(page, '#a', [250, 60]);
  await expectSeen(page, { ...stacked(0, 'b', 'c'), ...stacked(200, 'x', 'a', 'y') });
});

test('a change that the app never renders is let go', async () => {
  const page = await open({ A: 'abc' });
  await page.evaluate(() => handles.A.update({ onChange: () => log.push('change') }));
  await drag(page, '#a', [50, 120]);
  await expectLog(page, ['change']);
  await expectSeen(page, stacked(0, 'a', 'b', 'c'));
});

test('lists that are removed mid-drop leave nothing behind', async () => {
  const page = await board();
  await drag(page, '#a', [250, 60]);
  await page.evaluate(() => {
    for (const handle of Object.values(handles)) handle.remove();
    saves[0].resolve();
  });
  await expectLists(page, 'bc', 'xay');
  const traces = () =>
    document.getAnimations().length + document.querySelectorAll('[style],[tabindex]').length;
  await eventually(page, traces).toBe(0);
});

test('a stand-in keeps to its list when the page moves that', async () => {
  const page = await board();
  await drag(page, '#a', [250, 60]);
  await expectSeen(page, { ...stacked(0, 'b', 'c'), ...stacked(200, 'x', '(a)', 'y') });
  await page.evaluate(() => $('#B').style.setProperty('left', '350px'));
  await expectSeen(page, { ...stacked(0, 'b', 'c'), ...stacked(350, 'x', '(a)', 'y') });
});

test.each([
  ['an earlier', '#x', [50, 60], ['axbc', 'y'], 'x'],
  ['a later', '#a', [250, 60], ['bc', 'xay'], 'a'],
])('an app may move the same element into %s list', async (_, from, point, lists, id) => {
  const page = await board();
  await page.evaluate((from) => {
    for (const [list, handle] of Object.entries(handles)) {
      handle.update({
        async onChange(change) {
          await new Promise((resolve) => saves.push({ resolve }));
          lists = applySort(lists, change);
          $(`#${list}`).append($(from));
          render();
        },
      });
    }
  }, from);
  await drag(page, from, point);
  await page.waitForFunction(() =>
    document.getAnimations().every((it) => it.playState !== 'running'),
  );
  expect(await placesWhileSaving(page)).toHaveLength(1);
  await expectLists(page, ...lists);
  await lift(page, from);
  expect(await page.$eval('[data-dragging]', (row) => row.id)).toBe(id);
});
