import { expect, test } from 'vitest';
import { at, fail, stage } from '../support/stage';

const rowAt = ({ y, requestedPlace }) => requestedPlace ?? { index: Math.floor(y / 10) };

function overList(options = {}) {
  const answers = [];
  const staged = stage({
    inspect({ type, event }) {
      if (type === '@xstate.event' && event.type === 'target.answer') answers.push(event);
    },
  });
  const landed = [];
  staged.source();
  staged.target('A', {
    getPlace: rowAt,
    receive: (_, drop) => landed.push(drop.place),
    ...options,
  });
  const outcome = staged.driver.start('S', at(150, 25));
  const place = () => staged.driver.getSnapshot({ targetId: 'A', details: true }).place;
  return { ...staged, answers, landed, outcome, place };
}

test("a target's place goes to the chart when it changes, and to the receiver", () => {
  const { driver, answers, landed, place } = overList();
  driver.pointerMove(at(150, 27));
  driver.pointerMove(at(150, 41));
  expect(answers).toStrictEqual(
    [2, 4].map((index) => ({ type: 'target.answer', answer: null, place: { index } })),
  );
  expect(place()).toEqual({ index: 4 });
  driver.drop();
  expect([landed, place()]).toEqual([[{ index: 4 }], null]);
});

test('a place that moveTo names stands through a change of keys, until the next move', () => {
  const { driver, place } = overList();
  driver.moveTo('A', at(0, 0), { parent: 'docs', path: [1, 2] });
  driver.setModifiers({ ctrl: true });
  expect(place()).toEqual({ parent: 'docs', path: [1, 2] });
  driver.pointerMove(at(150, 5));
  expect(place()).toEqual({ index: 0 });
});

test('a place is copied, so a target can change one object', () => {
  const mine = { index: 1 };
  const { driver, answers } = overList({ getPlace: () => mine });
  mine.index = 2;
  driver.pointerMove(at(150, 26));
  expect(answers.map(({ place }) => place.index)).toEqual([1, 2]);
});

test('a place is not carried to another target, nor kept once it is withdrawn', () => {
  const { driver, target, place } = overList({
    getPlace: ({ y }) => (y < 50 ? { y } : undefined),
  });
  driver.pointerMove(at(150, 60));
  expect(place()).toBe(null);
  driver.pointerMove(at(150, 10));
  const drops = [];
  target('B', { rect: undefined, receive: (_, given) => drops.push(given) });
  driver.moveTo('B');
  driver.drop();
  expect(drops[0].targetId).toBe('B');
  expect(drops[0]).not.toHaveProperty('place');
});

test('a change of place wakes only those who asked for details', () => {
  const { driver } = overList();
  const woken = [];
  driver.subscribe(() => woken.push('drag'));
  driver.subscribe(() => woken.push('source'), { sourceId: 'S' });
  driver.subscribe(() => woken.push('target'), { targetId: 'A' });
  driver.subscribe(({ place }) => woken.push(place), { targetId: 'A', details: true });
  for (const y of [26, 35, 36]) driver.pointerMove(at(150, y));
  expect(woken).toEqual([{ index: 3 }]);
});

test.each([
  ['throws', fail('lost')],
  ['gives what JSON cannot hold', () => ({ index: 1n })],
])('a getPlace that %s fails the drag', async (_, getPlace) => {
  const { outcome, log } = overList({ getPlace });
  expect(await outcome).toMatchObject({ result: 'error', reason: 'threw' });
  expect(log).toContain('A leave');
});
