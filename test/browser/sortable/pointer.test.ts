import { describe, expect, test } from 'vitest';
import { BROWSERS, eventually, expectLog, marks } from '../dom/scene';
import { drag, frames, lift, moveTo, pointOf, press } from '../support/input';
import { expectLists, expectSeen, stacked, useLists } from './scene';

describe.each(BROWSERS)('sorting by pointer in %s', (browser) => {
  const open = useLists(browser);

  test('neighbours slide aside, no node is moved, and the app hears one change', async () => {
    const page = await open({ A: 'abcd' });
    await lift(page, '#a');
    await moveTo(page, [50, 120], 5);
    await expectSeen(page, stacked(0, 'b', 'c', 'a', 'd'));
    await expectLists(page, 'abcd');
    await page.mouse.up();
    await expectLog(page, ['move a from A to A 2']);
    await expectLists(page, 'bcad');
    await expectSeen(page, stacked(0, 'b', 'c', 'a', 'd'));
    const traces = () =>
      document.getAnimations().length +
      document.querySelectorAll('[style],[inert]:not([role])').length;
    await eventually(page, traces).toBe(1); // The live region.
  });

  test('a drop in the same place changes nothing, and Escape puts all back', async () => {
    const page = await open({ A: 'abc' });
    await drag(page, '#b', '#b');
    await lift(page, '#a');
    await moveTo(page, '#c');
    await press(page, 'Escape');
    await page.mouse.up();
    await expectSeen(page, stacked(0, 'a', 'b', 'c'));
    await expectLog(page, []);
  });

  test('another list opens a gap and grows, and this one closes up', async () => {
    const page = await open({ A: 'abc', B: 'xy' });
    await lift(page, '#a');
    await moveTo(page, [250, 60]);
    await expectSeen(page, { ...stacked(0, 'b', 'c'), ...stacked(200, 'x', '(a)', 'y') });
    await moveTo(page, [250, 135]);
    await expectSeen(page, { ...stacked(0, 'b', 'c'), ...stacked(200, 'x', 'y', '(a)') });
    await page.mouse.up();
    await expectLists(page, 'bc', 'xya');
    await expectSeen(page, { ...stacked(0, 'b', 'c'), ...stacked(200, 'x', 'y', 'a') });
  });

  test('an empty list takes an item, and a list can be emptied', async () => {
    const page = await open({ A: 'a', B: '' });
    await lift(page, '#a');
    await moveTo(page, '#B');
    await expectSeen(page, { '(a)': [200, 0] });
    await page.mouse.up();
    await expectLists(page, '', 'a');
  });

  test('a small row over a large one changes place once, and stays', async () => {
    const page = await open({ A: 'abc' }, { css: '#a{height:20px} #b{height:200px}' });
    await page.evaluate(() => {
      window.indexes = [];
      const canDrop = ({ index }) => indexes.at(-1) === index || indexes.push(index) > 0;
      handles.A.update({ canDrop });
    });
    await lift(page, '#a');
    for (const y of [60, 100, 120, 130, 126, 130, 124, 131, 200, 125]) await moveTo(page, [50, y]);
    await expectSeen(page, { b: [0, 0], a: [0, 210], c: [0, 240] });
    await moveTo(page, [50, 126]);
    expect(await page.evaluate(() => indexes)).toEqual([0, 1]);
    await page.mouse.up();
  });

  const ROW = '#A{display:flex;gap:10px;width:430px} .list>*{flex:none;width:100px;margin:0}';
  test.each([
    ['a row', ROW, [270, 20], { b: [0, 0], c: [110, 0], a: [220, 0], d: [330, 0] }],
    [
      'a right-to-left row',
      `${ROW}#A{direction:rtl}`,
      [160, 20],
      { b: [330, 0], c: [220, 0], a: [110, 0], d: [0, 0] },
    ],
    [
      'inline blocks',
      '#A{width:430px;font-size:0} .list>*{display:inline-block;width:100px;margin:0 5px 0 0}',
      [260, 20],
      { b: [0, 0], c: [105, 0], a: [210, 0], d: [315, 0] },
    ],
    [
      'a grid',
      `${ROW}#A{display:grid;grid:auto/repeat(2,100px)}`,
      [10, 70],
      { b: [0, 0], c: [110, 0], a: [0, 50], d: [110, 50] },
    ],
    [
      'a wrapped row of mixed widths',
      `${ROW}#A{flex-wrap:wrap;width:250px} #b{width:130px} #c{width:60px}`,
      [40, 70],
      { b: [0, 0], c: [140, 0], a: [0, 50], d: [110, 50] },
    ],
    [
      'a reversed column',
      '#A{display:flex;flex-direction:column-reverse}',
      [50, 70],
      { d: [0, 0], a: [0, 50], c: [0, 100], b: [0, 150] },
    ],
    [
      'a scaled list',
      '#A{scale:2;transform-origin:0 0}',
      [50, 240],
      { b: [0, 0], c: [0, 100], a: [0, 200], d: [0, 300] },
    ],
  ])('%s shows just what the drop then gives', async (_, css, point, places) => {
    const page = await open({ A: 'abcd' }, { css });
    await lift(page, '#a');
    await moveTo(page, point);
    await expectSeen(page, places);
    await page.mouse.up();
    await expectLists(page, 'bcad');
    await expectSeen(page, places);
  });

  test("the gap between a table's sliding rows is still the list", async () => {
    const rows = [...'abcd']
      .map((id) => `<tr id="${id}"><td height="40" width="100">${id}`)
      .join('');
    const page = await open({}, { html: `<table><tbody id="A">${rows}</table>` });
    await page.evaluate(() => {
      mount({ A: [...'abcd'] });
      defaultHost().driver.subscribe(({ state }) => log.push(state));
    });
    const target = await pointOf(page, '#c');
    await lift(page, '#a');
    for (let step = 0; step < 10; step++) await moveTo(page, [target[0] + step, target[1]]);
    await page.mouse.up();
    await expectLog(page, [
      'dragging',
      'over-target',
      'dropping',
      'move a from A to A 2',
      'resolved',
    ]);
  });

  test('a line can mark the place instead', async () => {
    const page = await open({ A: 'abcd' }, { indicator: 'line' });
    const line = () => $('[data-sort-line]').getBoundingClientRect().toJSON();
    await lift(page, '#a');
    await moveTo(page, [50, 130]);
    await eventually(page, line).toMatchObject({ x: 0, y: 144, width: 100, height: 2 });
    await expectSeen(page, stacked(0, 'a', 'b', 'c', 'd'));
    await moveTo(page, [50, 110]);
    await eventually(page, line).toMatchObject({ y: 94 });
    await page.mouse.up();
    await expectLists(page, 'bacd');
  });

  test('Ctrl copies, and the original keeps its place', async () => {
    const page = await open({ A: 'abc' });
    await lift(page, '#a');
    await moveTo(page, [50, 70]);
    await page.keyboard.down('Control');
    await expectSeen(page, stacked(0, 'a', '(a)', 'b', 'c'));
    await moveTo(page, [50, 130]);
    await page.mouse.up();
    await page.keyboard.up('Control');
    await expectLists(page, 'aba2c');
    await expectSeen(page, stacked(0, 'a', 'b', 'a2', 'c'));
  });

  test('a palette only gives copies', async () => {
    const page = await open({ A: 'ab', B: 'x' });
    await page.evaluate(() => handles.A.update({ palette: true }));
    await drag(page, '#x', '#a');
    await drag(page, '#a', '#b');
    await drag(page, '#b', [250, 5]);
    await expectLog(page, ['copy b from A to B 0']);
    await expectLists(page, 'ab', 'b2x');
  });

  test('selected items go together', async () => {
    const page = await open({ A: 'abcde', B: 'x' });
    await page.evaluate(() => handles.A.update({ isSelected: (item) => 'ac'.includes(item) }));
    await lift(page, '#c');
    await moveTo(page, [50, 230]);
    await expectSeen(page, { ...stacked(0, 'b', 'd', 'e', 'a', 'c'), x: [200, 0] });
    expect(await page.evaluate(marks)).toEqual([
      'A data-drop-effect=move',
      'a data-dragging',
      'c data-dragging',
    ]);
    expect(await page.$eval('[data-drag-preview="move"]', (box) => box.textContent)).toBe('c2');
    await moveTo(page, [250, 5]);
    await page.mouse.up();
    await expectLists(page, 'bde', 'acx');
    await drag(page, '#b', [250, 5]);
    await expectLists(page, 'de', 'bacx');
  });

  test('canDrag refuses, and so does a list with no allowed place', async () => {
    const page = await open({ A: 'abc' });
    await page.evaluate(() =>
      handles.A.update({ canDrag: (item) => item !== 'a', canDrop: () => false }),
    );
    await drag(page, '#a', '#c');
    await lift(page, '#c');
    await moveTo(page, [50, 5]);
    await eventually(page, marks).toContain('A data-drop-effect=none');
    await expectSeen(page, stacked(0, 'a', 'b', 'c'));
    await page.mouse.up();
    await expectLog(page, []);
  });

  test('ordinary sources and targets trade with a list', async () => {
    const html = '<p id="out" style="margin:300px 0 0;height:50px">out</p>';
    const page = await open({ A: 'ab' }, { html });
    await page.evaluate(() => {
      draggable($('#out'), { id: 'new', offers: [offer(format, () => ['n'])] });
      dropTarget($('#out'), {
        id: 'bin',
        accepts: [accept(format, (items) => log.push(`bin ${items}`))],
      });
      handles.A.update({
        onRemove(change) {
          lists = applySort(lists, change);
          render();
        },
      });
    });
    await drag(page, '#a', '#out');
    await expectSeen(page, stacked(0, 'b'));
    await drag(page, '#out', [50, 5]);
    await expectLog(page, ['bin a', 'move n from new to A 0']);
    await expectSeen(page, stacked(0, 'n', 'b'));
  });

  test('the gap for an ordinary source closes as soon as its drop fails', async () => {
    const html = '<p id="out" style="margin:300px 0 0;height:50px">out</p>';
    const page = await open({ A: 'ab' }, { html, isSlow: true });
    await page.evaluate(() => void draggable($('#out'), { offers: [offer(format, ['n'])] }));
    await drag(page, '#out', [50, 5]);
    await expectSeen(page, { a: [0, 50], b: [0, 100] });
    await page.evaluate(() => {
      // A list that waited for the app to render the drop would now wait for ever.
      window.setTimeout = () => 0;
      saves[0].reject(new Error('full'));
    });
    await expectSeen(page, stacked(0, 'a', 'b'));
  });

  test('the data may change during the drag', async () => {
    const page = await open({ A: 'abc' });
    await lift(page, '#a');
    await moveTo(page, [50, 120]);
    await page.evaluate(() => {
      lists = { A: [...'zabc'] };
      render();
    });
    await expectSeen(page, stacked(0, 'z', 'b', 'a', 'c'));
    await page.mouse.up();
    await expectLists(page, 'zbac');
  });

  test('a list that scrolls under a still pointer keeps the gap under it', async () => {
    const page = await open({ A: 'abcdefghijkl' }, { css: '#A{height:300px;overflow:auto}' });
    await lift(page, '#a');
    await moveTo(page, [40, 120]);
    await page.evaluate(() => $('#A').scrollTo(0, 200));
    await eventually(page, () => seen().a).toEqual([0, 100]);
    await page.mouse.up();
    await expectLog(page, ['move a from A to A 6']);
    await frames(page);
    expect(await page.evaluate(() => $('#A').scrollTop)).toBe(200);
  });
});
