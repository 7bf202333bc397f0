import { generateDragTests } from 'dragchart/testing';
import { expect, test } from 'vitest';
import { fail } from '../support/stage';
import { usualAdapter } from './board';

async function failuresOf(adapter) {
  const errors = [];
  for (const { run } of generateDragTests(adapter).cases) {
    await run().catch((error) => errors.push(error));
  }
  return errors;
}

const stepsIn = ({ message }) =>
  [...message.matchAll(/^ {2}\d+\. (.*)$/gm)].map(([, step]) => step).join(', ');

test.each([
  ['deletes on drop', ['lift, hover accepting, release']],
  ['ignores Escape', ['lift, press Escape']],
  [
    'refusing stays lit',
    ['release', 'press Escape', 'hover accepting', 'hover nothing'].map(
      (last) => `lift, hover refusing, ${last}`,
    ),
  ],
  ['deletes on copy', ['lift, hover accepting, hold the copy key, release, the save succeeds']],
])('an app that %s is caught, by the shortest steps', async (fault, shortest) => {
  const failures = await failuresOf(usualAdapter({ fault }));
  expect([...new Set(failures.map(stepsIn))]).toEqual(shortest);
});

test('a failure gives the steps, what was expected, and the cause', async () => {
  const [error] = await failuresOf(usualAdapter({ fault: 'deletes on drop' }));
  expect(error.message).toMatchInlineSnapshot(`
    "dragchart: the app and the chart disagree. The shortest steps that show it:
      1. lift
      2. hover accepting
      3. release
    The chart expects {"state":"dropping","target":"accepting","effect":"move","result":null,"reason":null}
    The adapter threw: the card is in its place: expected false to be true // Object.is equality"
  `);
  expect(error.cause.name).toBe('AssertionError');
});

test('each app that was set up is torn down, and a teardown hides no failure', async () => {
  let open = 0;
  const adapter = usualAdapter({ fault: 'ignores Escape' });
  const failures = await failuresOf({
    ...adapter,
    setup: () => ++open && adapter.setup(),
    teardown({ driver }) {
      open--;
      if (driver.getSnapshot().state !== 'resolved') throw new Error('Still in hand');
    },
  });
  expect(open).toBe(0);
  expect(failures.map(stepsIn)).toEqual(Array(3).fill('lift, press Escape'));
});

test('without a setup, nothing is run again', async () => {
  let lifts = 0;
  const { cases } = generateDragTests({
    lift: () => lifts++,
    hoverAccepting() {},
    release() {},
    pressEscape: fail('Stuck'),
  });
  const { run } = cases.find(({ name }) => name === 'cancel: lift, hover accepting, press Escape');
  expect(stepsIn(await run().catch((error) => error))).toBe('lift, hover accepting, press Escape');
  expect(lifts).toBe(1);
});

test('an app that is wrong from the start is told so', async () => {
  const [error] = await failuresOf({ ...usualAdapter(), check: fail('No card') });
  expect(error.message).toMatch(/before the first step.*"idle".*No card/s);
});

test('a step that throws is named, and the app is not blamed', async () => {
  const [error] = await failuresOf({ ...usualAdapter(), hoverRefusing: fail('No #locked') });
  expect(error.message).toBe(
    "dragchart: the adapter's hoverRefusing threw: No #locked\n  1. lift\n  2. hover refusing",
  );
  expect(error.cause.message).toBe('No #locked');
});
