import { expect, test } from 'vitest';
import { eventually, expectLog, marks } from '../dom/scene';
import { drag, lift, moveTo, pointOf, press } from '../support/input';
import { expectLists, expectSeen, stacked, useLists } from './scene';

const open = useLists('chromium');

test('a refused place gives the nearest allowed one, and the drop goes where it is shown', async () => {
  const page = await open({ A: 'abcde' });
  await page.evaluate(() => handles.A.update({ canDrop: ({ index }) => index > 1 }));
  await lift(page, '#e');
  await moveTo(page, [50, 5]);
  await expectSeen(page, stacked(0, 'a', 'b', 'e', 'c', 'd'));
  expect(await page.evaluate(marks)).toContain('A data-drop-effect=move');
  await page.mouse.up();
  await expectLists(page, 'abecd');
});

test('keys pass over refused places, and stop at the last allowed one', async () => {
  const page = await open({ A: 'abcde' });
  await page.evaluate(() => handles.A.update({ canDrop: ({ index }) => index % 3 === 0 }));
  await page.focus('#a');
  await press(page, 'Space', 'ArrowDown');
  await expectSeen(page, stacked(0, 'b', 'c', 'd', 'a', 'e'));
  await press(page, 'ArrowDown', 'Space');
  await expectLists(page, 'bcdae');
});

test.each([
  ['beside it', {}, [115, 75], 'bac'],
  ['below it', {}, [50, 165], 'bca'],
  ['far from it', {}, [140, 75], 'abc'],
  ['beside it, with no reach', { reach: 0 }, [115, 75], 'abc'],
  ['far from it, with a long reach', { reach: 100 }, [190, 125], 'bca'],
])('a drop %s', async (_, options, point, order) => {
  const page = await open({ A: 'abc' }, options);
  await page.evaluate(() => handles.A.update({ onEnd: () => log.push('end') }));
  await drag(page, '#a', point);
  await eventually(page, () => log.at(-1)).toBe('end');
  await expectLists(page, order);
});

test('columns on one axis still sort over rows of another format', async () => {
  const css = '#A{display:flex;width:300px} #A>*{width:100px} #B{left:0;top:50px;width:300px}';
  const page = await open({ A: 'abc', B: 'xy' }, { css });
  await page.evaluate(() => handles.A.update({ axis: 'x', format: undefined }));
  await drag(page, '#a', [260, 120]);
  await expectLists(page, 'bca', 'xy');
});

test.each([
  ['abc', 120, 'abca2'],
  ['abcde', 135, 'abca2de'],
])('in %s, Ctrl with no move copies to the place below c', async (A, y, order) => {
  const page = await open({ A });
  await lift(page, '#a');
  await moveTo(page, [50, y]);
  await page.keyboard.down('Control');
  await page.mouse.up();
  await expectLog(page, ['copy a from A to A 3']);
  await expectLists(page, order);
});

test('a change of effect by key keeps the place between the same rows', async () => {
  const page = await open({ A: 'abcd' });
  await page.focus('#a');
  await press(page, 'Space', 'ArrowDown', 'ArrowDown', 'c', 'Space');
  await expectLists(page, 'abca2d');
});

test('the last place holds when rows are put first during the save', async () => {
  const page = await open({ A: 'abc' }, { isSlow: true });
  await drag(page, '#a', [50, 125]);
  await eventually(page, () => saves.length).toBe(1);
  await page.evaluate(() => {
    lists = { A: [...'xyabc'] };
    render();
  });
  await expectSeen(page, stacked(0, ...'xybca'));
  await page.evaluate(() => saves[0].resolve());
  await expectLists(page, 'xybca');
});

test('ignored parts and disabled lists start no drag', async () => {
  const page = await open({ A: 'abc' }, { ignore: '#a' });
  await drag(page, '#a', '#c');
  await page.evaluate(() => handles.A.update({ disabled: true }));
  await drag(page, '#b', '#c');
  expect(await page.$('[tabindex]')).toBe(null);
  await page.evaluate(() => handles.A.update({ disabled: false }));
  await drag(page, '#c', await pointOf(page, '#a'));
  await expectLog(page, ['move c from A to A 0']);
});

test.each([
  [false, { duration: 0 }],
  [
    { duration: 900, easing: 'linear' },
    { duration: 900, easing: 'linear' },
  ],
])('animation: %j times the slides and the landing', async (animation, timing) => {
  const page = await open({ A: 'abc' }, { animation, isSlow: true });
  const timingOf = (row) => $(row).getAnimations()[0]?.effect.getTiming();
  await lift(page, '#a');
  await moveTo(page, [80, 80]);
  await eventually(page, timingOf, '#b').toMatchObject(timing);
  await page.mouse.up();
  await eventually(page, () => saves.length).toBe(1);
  await eventually(page, timingOf, '#a').toMatchObject(timing);
});
