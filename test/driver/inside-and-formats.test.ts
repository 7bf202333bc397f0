import { files, html, offer, text } from 'dragchart';
import { expect, test } from 'vitest';
import { at, deferred, rect, stage } from '../support/stage';

/** A board that takes nothing itself, with a column that holds two cards. */
function board(cardOptions = {}) {
  const staged = stage();
  const { driver, source, target } = staged;
  source();
  target('board', { rect: rect(100, 0, 300, 100), formats: [] });
  target('column', { parent: 'board' });
  target('one', { parent: 'column', rect: rect(100, 0, 100, 20), ...cardOptions });
  target('two', { parent: 'column', rect: rect(100, 20, 100, 20) });
  const inside = () =>
    ['board', 'column', 'one', 'two']
      .filter((targetId) => driver.getSnapshot({ targetId, details: true }).isInside)
      .join();
  return { ...staged, inside };
}

test.each([
  ['a point', (driver) => driver.pointerMove(at(150, 10))],
  ['a name', (driver) => driver.moveTo('one')],
  [
    "a host's chain",
    (driver) => {
      const chain = ['one', 'column', 'board'].map((id) => ({ id, x: 0, y: 0 }));
      driver.pointerMove({ x: 0, y: 0, chain });
    },
  ],
])('a drag that is put on a card by %s is inside all that holds it', (_, move) => {
  const { driver, inside } = board();
  driver.start('S');
  move(driver);
  expect(inside()).toBe('board,column,one');
  driver.cancel();
  expect(inside()).toBe('');
});

test('it is not inside a card that is passed over, nor anywhere with no current target', () => {
  const { driver, inside } = board({ formats: [files] });
  driver.start('S', at(150, 10));
  expect(inside()).toBe('board,column');
  driver.pointerMove(at(300, 10));
  expect(inside()).toBe('');
});

test('it follows a card that changes its parent under the pointer', () => {
  const { driver, target, inside } = board();
  const card = target('three', { parent: 'column', z: 1 });
  driver.start('S', at(150, 10));
  expect(inside()).toBe('board,column');
  card.update({ parent: 'board' });
  expect(inside()).toBe('board');
});

test('it wakes only those who ask, and only when their snapshot changes', () => {
  const { driver } = board({ receive: () => deferred().promise });
  const woken = [];
  driver.subscribe(() => woken.push('plain'), { targetId: 'column' });
  driver.subscribe(({ isInside }) => woken.push(isInside), { targetId: 'column', details: true });
  driver.start('S');
  for (const y of [10, 11, 30, 10]) driver.pointerMove(at(150, y));
  driver.drop();
  expect(woken).toEqual([true, false]);
  expect(driver.getSnapshot({ targetId: 'one', details: true })).toEqual({
    isOver: false,
    effect: 'none',
    isPending: true,
    isInside: false,
    place: null,
  });
});

test("the drag's snapshot names the formats on offer, beside its listed fields", () => {
  const { driver, source } = stage();
  source('S', { offers: () => [offer(html, '<b>a</b>'), offer(text, 'a')] });
  const heard = [driver.getSnapshot().formats];
  driver.subscribe(({ formats }) => heard.push(formats));
  driver.start('S');
  driver.drop();
  expect(heard).toEqual([[], ['text/html', 'text/plain'], ['text/html', 'text/plain']]);
  expect(heard[2]).toBe(heard[1]);
  expect(Object.keys(driver.getSnapshot())).not.toContain('formats');
});
