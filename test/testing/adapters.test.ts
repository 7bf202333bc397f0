import { readFileSync } from 'node:fs';
import { accept, createDriver, offer, text } from 'dragchart';
import { domAdapter, driverAdapter, generateDragTests, pageAdapter } from 'dragchart/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fail } from '../support/stage';

const lists = { todo: ['milk', 'dog', 'rent'], doing: ['call'], done: [] };
const ROW = 10;

/** A sorted board on the bare driver. A drop goes in front of the row that it is on. */
function createBoard(save, { isQueued } = {}) {
  const driver = createDriver({ dropTimeout: 60_000 });
  const board = { driver, lists: structuredClone(lists), copies: 0 };
  let queue = Promise.resolve();
  for (const id of Object.values(lists).flat()) driver.addSource({ id, offers: [offer(text, id)] });
  for (const id of Object.keys(lists)) {
    async function receive(item, { y, effect, signal }) {
      const before = board.lists[id][y / ROW];
      if (before === item) return;
      queue = isQueued ? queue.catch(() => {}).then(save) : save();
      await queue;
      if (signal.aborted) return;
      for (const name of effect === 'move' ? Object.keys(lists) : []) {
        board.lists[name] = board.lists[name].filter((other) => other !== item);
      }
      const list = board.lists[id];
      const added = effect === 'move' ? item : `new ${++board.copies}`;
      list.splice(before ? list.indexOf(before) : list.length, 0, added);
    }
    driver.addTarget({ id, accepts: [accept(text, receive)] });
  }
  return board;
}

const options = {
  lists,
  sorted: true,
  open: (save) => createBoard(save),
  read: (board) => board.lists,
  pointOf: (board, { to, before }) => ({
    x: 0,
    y: ROW * (before ? board.lists[to].indexOf(before) : 99),
  }),
};
const suite = (changes) => generateDragTests(driverAdapter({ ...options, ...changes }));
const { cases, coverage } = suite();

async function failureIn({ cases }, start = '') {
  try {
    for (const { name, run } of cases) if (name.startsWith(start)) await run();
  } catch ({ message }) {
    return message;
  }
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe('a board on a driver', () => {
  test('passes every case', async () => {
    expect(await failureIn({ cases })).toBeUndefined();
  });

  test('gets these cases beside the paths of the chart', () => {
    const short = (name) => name.replaceAll(/lift |hover |, release|the (?=save)/g, '');
    const names = cases.map(({ name }) => short(name));
    expect(
      names.filter((name) => /^(place|retry|next|back|overlap)/.test(name)),
    ).toMatchInlineSnapshot(`
      [
        "place, in place: dog, its own place, save succeeds",
        "place, down one: milk, todo before rent, save succeeds",
        "place, down to the end: milk, the end of todo, save succeeds",
        "place, up one: rent, todo before dog, save succeeds",
        "place, up to the start: rent, todo before milk, save succeeds",
        "place, across: rent, the end of doing, save succeeds",
        "back, across the other way: call, todo before dog, save succeeds",
        "place, to an empty list: dog, the end of done, save succeeds",
        "retry: milk, milk, doing before call, save succeeds",
        "retry: milk, dog, the end of doing, save succeeds",
        "retry: milk, press Escape, milk, doing before call, save succeeds",
        "retry: milk, press Escape, dog, the end of doing, save succeeds",
        "retry: milk, doing before call, press Escape, milk, doing before call, save succeeds",
        "retry: milk, doing before call, press Escape, dog, the end of doing, save succeeds",
        "retry: milk, doing before call, hold the link key, milk, doing before call, save succeeds",
        "retry: milk, doing before call, hold the link key, dog, the end of doing, save succeeds",
        "retry: milk, doing before call, hold the link key, press Escape, milk, doing before call, save succeeds",
        "retry: milk, doing before call, hold the link key, press Escape, dog, the end of doing, save succeeds",
        "retry: milk, doing before call, save fails, milk, doing before call, save succeeds",
        "retry: milk, doing before call, save fails, dog, the end of doing, save succeeds",
        "next: milk, doing before call, save succeeds, dog, the end of doing, save succeeds",
        "next: milk, doing before call, save succeeds, dog, the end of doing, save fails",
        "next: milk, doing before call, hold the copy key, save succeeds, milk, doing before call, save succeeds",
        "back: milk, doing before call, hold the copy key, save succeeds, milk, doing before call, save succeeds, milk, todo before dog, save succeeds",
        "back: milk, doing before call, save succeeds, milk, todo before dog, save succeeds",
        "back: call, the end of todo, save succeeds, call, the end of doing, save succeeds",
        "overlap: milk, doing before call, dog, the end of doing, milk's save succeeds, dog's save succeeds",
        "overlap: milk, doing before call, dog, the end of doing, dog's save succeeds, milk's save succeeds",
        "overlap: milk, doing before call, dog, the end of doing, milk's save succeeds, dog's save fails",
        "overlap: milk, doing before call, dog, the end of doing, dog's save fails, milk's save succeeds",
        "overlap: milk, doing before call, dog, milk's save succeeds, the end of doing, save succeeds",
        "overlap: milk, doing before call, dog, the end of doing, milk's save fails, dog's save succeeds",
        "overlap: milk, doing before call, dog, the end of doing, dog's save succeeds, milk's save fails",
        "overlap: milk, doing before call, dog, the end of doing, milk's save fails, dog's save fails",
        "overlap: milk, doing before call, dog, the end of doing, dog's save fails, milk's save fails",
        "overlap: milk, doing before call, dog, milk's save fails, the end of doing, save succeeds",
      ]
    `);
    expect(new Set(names).size).toBe(cases.length);
  });

  test('has runs that Jest does not take for wanting a callback', () => {
    expect(cases[0].run).toHaveLength(0);
  });

  test('gets a retry after each failure that is added to its adapter', async () => {
    const adapter = driverAdapter(options);
    const tests = generateDragTests({
      ...adapter,
      async timeOut(opened, drag) {
        await vi.advanceTimersByTimeAsync(60_000);
        await adapter.finishSave(opened, drag);
      },
    });
    const start = 'retry: lift milk, hover doing before call, release, time out, lift milk';
    expect(tests.cases.filter(({ name }) => name.startsWith(start))).toHaveLength(1);
    expect(await failureIn(tests, start)).toBeUndefined();
  });

  test('that saves one drop at a time is told what to skip, and the report says so', async () => {
    const open = (save) => createBoard(save, { isQueued: true });
    expect(await failureIn(suite({ open }), 'overlap')).toMatch(
      /^dragchart: dog is not being saved.*set skip: \['overlap'\]\.$/s,
    );
    const skipping = suite({ open, skip: ['overlap'] });
    expect(skipping.cases).toHaveLength(cases.length - 10);
    expect(skipping.coverage.report).toBe(`${coverage.report}\nkinds of case skipped: overlap`);
  });

  test('that is too small for some cases is told so', () => {
    expect(suite({ lists: { todo: ['milk', 'dog'] } }).coverage.report).toContain(
      'more cases would come with: a second list, an empty list, a list of three',
    );
  });

  test('is read again after the quiet time, on the clock that it gives', async () => {
    const wait = vi.fn((board, time) => time === 5000 && board.lists.todo.reverse());
    expect(await failureIn(suite({ wait, quietTime: 5000 }))).toMatchInlineSnapshot(`
      "dragchart: todo is out of order, after:
        1. lift milk
        2. release
        3. wait 5000 ms
      todo has [rent, dog, milk], and should have [milk, dog, rent]"
    `);
  });

  test.each([
    [{ open: () => createBoard(async () => {}) }, 'move', 'milk is not being saved'],
    [{ read: () => ({ ...lists, done: ['cat'] }) }, '', '"cat" has come from nowhere, before the'],
    [{ read: () => ['milk'] }, '', 'the adapter\'s read gave ["milk"]'],
    [{ read: fail('No store') }, '', "the adapter's read threw: No store"],
    [{ pointOf: fail('No row') }, 'move', "the adapter's hoverAccepting threw: No row\n  1. lift"],
    [{ check: fail('No toast') }, '', 'No toast, before the first step'],
    [{ readStored: () => lists }, 'move', 'in what is stored, milk should not be in todo'],
    [{ open: () => ({}) }, '', "open must return an object with the app's driver"],
  ])('has what is wrong named: %#', async (changes, start, message) => {
    expect(await failureIn(suite(changes), start)).toContain(message);
  });

  test('is closed after a case that fails with a drag in hand', async () => {
    const close = vi.fn();
    await failureIn(suite({ close, pointOf: fail('No row') }), 'move');
    expect(close.mock.calls[0][0].driver.getSnapshot().result).toBe('cancel');
  });
});

test.each([
  [{ lists: undefined }, "lists must give each list's items by name"],
  [{ lists: { todo: [{ id: 1 }, { id: 2 }] } }, "lists must give each list's items by name"],
  [{ lists: { todo: ['milk', 'dog'], done: ['milk'] } }, '"milk" names no single item'],
  [{ lists: { todo: ['milk'], done: [] } }, 'no list has two items'],
  [{ lists: { todo: ['milk', 'dog'] }, sorted: false }, 'an item has nowhere to go'],
  [{ refusing: 'bin' }, 'refusing is "bin". Name one of todo, doing, done'],
  [{ skip: ['races'] }, 'skip must be a list of place,'],
  [{ quietTime: -1 }, 'quietTime is -1'],
  [{ saves() {} }, 'saves must be true, false or a part of a URL'],
  [{ render() {} }, 'driverAdapter has no "render"'],
  [{ open: undefined }, 'open is no function'],
  [{ read: undefined }, 'driverAdapter needs read'],
  [{ pointOf: undefined }, 'a sorted board needs pointOf'],
])('mistaken options are refused: %#', (changes, message) => {
  expect(() => suite(changes)).toThrow(message);
});

test('an adapter of your own has lists and read, or neither', () => {
  const steps = { lift() {}, release() {} };
  expect(() => generateDragTests({ ...steps, lists })).toThrow('needs setup, read and');
  expect(() => generateDragTests({ ...steps, read() {} })).toThrow('read needs lists');
});

test.each([
  [domAdapter, "Set the test's environment to jsdom"],
  [pageAdapter, 'Write test(name, ({ page }) => run(page))'],
])('an adapter with nothing to work on says what it needs: %#', async (adapter, message) => {
  expect(await failureIn(generateDragTests(adapter({ lists, open() {} })))).toContain(message);
});

test('what is sent to a browser has nothing that the CommonJS build turns into a helper', () => {
  const source = readFileSync(new URL('../../src/testing/adapters/in-page.ts', import.meta.url));
  expect(String(source)).not.toMatch(/\?[.?]/);
});
