import { accept, createDriver, offer, text } from 'dragchart';
import { createRecorder, parseRecording, replayRecording } from 'dragchart/testing';
import { expect, test } from 'vitest';

/** A list of rows 10 high that scrolls. A point in it says nothing without the scroll. */
function openList({ count = 500, obeys = true, inspect = undefined } = {}) {
  const driver = createDriver({ inspect });
  const list = { driver, count, scroll: 0, landed: [] };
  driver.addSource({ id: 'row', offers: [offer(text, 'a')] });
  driver.addTarget({
    id: 'list',
    accepts: [accept(text, (_, drop) => list.landed.push(drop.place.index))],
    getPlace({ y, requestedPlace }) {
      const index = (obeys ? requestedPlace?.index : undefined) ?? (y + list.scroll) / 10;
      return { index: Math.min(index, list.count), depth: 0 };
    },
  });
  return list;
}

function recordScroll(rows, restingMoves = 0) {
  const recorder = createRecorder();
  const list = openList({ inspect: recorder.inspect });
  list.driver.start('row');
  for (let row = 0; row <= rows; row++) {
    list.scroll = row * 10;
    list.driver.moveTo('list', { x: 0, y: 20 });
  }
  for (let move = 0; move < restingMoves; move++) {
    list.driver.requestEffect(move % 2 ? 'move' : 'copy');
  }
  list.driver.drop();
  return parseRecording(JSON.stringify(recorder.getRecording()));
}

test.each([
  [10, 0],
  [400, 0],
  [10, 400],
])('a sort that scrolled by %i rows, and %i more moves, lands where it did', async (rows, more) => {
  const recording = recordScroll(rows, more);
  const { driver, landed } = openList();
  await replayRecording(recording, { driver });
  expect(landed).toEqual([rows + 2]);
  expect(await replayRecording(recording)).toMatchObject([{ result: 'move' }]);
});

test.each([
  ['goes by the point', { obeys: false }, 3, 2],
  ['is shorter', { count: 5 }, 6, 5],
])('a replay fails on a list that %s', async (_, options, recorded, replayed) => {
  const { driver, landed } = openList(options);
  await expect(replayRecording(recordScroll(10), { driver })).rejects.toThrow(
    `recorded: {"place":{"index":${recorded},"depth":0}}\n  replayed: {"place":{"index":${replayed},`,
  );
  expect(landed).toEqual([]);
});

test('a replay fails if the place changes just before the release', async () => {
  const list = openList();
  function beforeStep({ event }) {
    if (event.type !== 'drag.release') return;
    list.count = 3;
    list.driver.requestEffect('move');
  }
  await expect(replayRecording(recordScroll(10), { ...list, beforeStep })).rejects.toThrow(
    '(drag.release)',
  );
});

test('the order of keys in a file makes no difference', async () => {
  const sorted = JSON.stringify(recordScroll(3)).replace(/("index":\d+),("depth":0)/g, '$2,$1');
  const { driver, landed } = openList();
  await replayRecording(parseRecording(sorted), { driver });
  expect(landed).toEqual([5]);
});

test('a place that is nested without end is refused', () => {
  const deep = `${'['.repeat(100)}${']'.repeat(100)}`;
  const file = JSON.stringify(recordScroll(0)).replace('"depth":0', `"depth":${deep}`);
  expect(() => parseRecording(file)).toThrow('no more than 64 levels deep');
});
