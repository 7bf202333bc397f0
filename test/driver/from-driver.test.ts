import { fromDriver, reply } from 'dragchart';
import { expect, test } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { deferred, settled, stage } from '../support/stage';

function parentOf(driver, react = (_event) => {}) {
  const heard = [];
  const machine = createMachine({
    invoke: { src: fromDriver(driver) },
    on: {
      'drag.*': {
        actions({ event }) {
          heard.push(event);
          react(event);
        },
      },
    },
  });
  const words = () =>
    heard.map(({ type, snapshot, outcome }) => `${type} ${snapshot?.state ?? outcome.result}`);
  return { actor: createActor(machine).start(), heard, words };
}

test('a parent hears a drag start, change and end', async () => {
  const { driver, source, target, dragAndDrop } = stage();
  source();
  target('A', { receive: () => reply(7) });
  const { heard, words } = parentOf(driver);
  const outcome = await dragAndDrop();
  expect(words()).toEqual([
    'drag.started dragging',
    'drag.changed over-target',
    'drag.changed dropping',
    'drag.changed resolved',
    'drag.ended move',
  ]);
  expect(heard.at(-1)).toEqual({ type: 'drag.ended', dragId: heard[0].dragId, outcome });
  expect(outcome.reply).toBe(7);
});

test('it hears the outcomes of drags that overlap, with their errors', async () => {
  const { driver, source, target, dragAndDrop } = stage();
  const saves = { S: deferred(), T: deferred() };
  for (const id of ['S', 'T']) source(id);
  target('A', { receive: (_, { sourceId }) => saves[sourceId].promise });
  const { heard } = parentOf(driver);
  for (const id of ['S', 'T']) dragAndDrop(id);
  saves.T.resolve();
  await settled();
  saves.S.reject(new Error('full'));
  await settled();
  expect(heard.flatMap(({ outcome }) => outcome ?? [])).toMatchObject([
    { sourceId: 'T', result: 'move' },
    { sourceId: 'S', result: 'error', error: { message: 'full' } },
  ]);
});

test('it hears of a drag that is under way, and of none that is over or was refused', () => {
  const { driver, source } = stage();
  source();
  driver.start('S');
  const early = parentOf(driver);
  driver.start('S');
  driver.destroy();
  expect(early.words()).toEqual([
    'drag.started dragging',
    'drag.changed resolved',
    'drag.ended cancel',
  ]);
  expect(parentOf(driver).words()).toEqual([]);
});

test('a parent can call the driver, and once stopped hears nothing', async () => {
  const { driver, source } = stage();
  source();
  const { actor, heard } = parentOf(
    driver,
    ({ type }) => type === 'drag.started' && driver.cancel(),
  );
  expect((await driver.start('S')).result).toBe('cancel');
  actor.stop();
  heard.length = 0;
  driver.start('S');
  expect([heard, driver.getSnapshot().state]).toEqual([[], 'dragging']);
});

test('with no parent, it emits the events', () => {
  const { driver, source } = stage();
  source();
  const actor = createActor(fromDriver(driver)).start();
  const results = [];
  actor.on('drag.ended', ({ outcome }) => results.push(outcome.result));
  driver.start('S');
  driver.drop();
  expect(results).toEqual(['none']);
});

test('what is no driver is refused', () => {
  expect(() => fromDriver({ driver: stage().driver })).toThrow('fromDriver needs a driver');
});
