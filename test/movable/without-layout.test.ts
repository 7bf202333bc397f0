// @vitest-environment jsdom
import { defaultHost } from 'dragchart/dom';
import { de } from 'dragchart/locales';
import { movable } from 'dragchart/movable';
import { createRecorder, replayRecording, simulateDrag } from 'dragchart/testing';
import { afterEach, beforeEach, expect, test } from 'vitest';

const $ = (selector) => document.querySelector(selector);
let at = { x: 0, y: 0 };

function note(options = {}) {
  const onChange = (to) => {
    at = to;
  };
  return movable($('p'), { id: 'note', position: () => at, onChange, ...options });
}
function press(...keys) {
  for (const key of keys) {
    $('p').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  }
}

beforeEach(() => {
  document.body.innerHTML = '<main><p>Note</p></main>';
  at = { x: 40, y: 40 };
});
afterEach(() => defaultHost().destroy());

test('simulateDrag moves it by a distance, after its grid', async () => {
  note({ grid: 20, within: $('main') });
  const { result } = await simulateDrag($('p'), $('p'), { at: { x: 95, y: -25 } });
  expect([result, at]).toEqual(['move', { x: 140, y: 20 }]);
});

test('a save that fails or declines is no move, and nor is a drop in the same place', async () => {
  const { update } = note({ onChange: () => Promise.reject(new Error('offline')) });
  const drag = async (x) => (await simulateDrag($('p'), $('p'), { at: { x, y: 0 } })).result;
  expect(await drag(10)).toBe('error');
  update({ onChange: () => false });
  expect(await drag(10)).toBe('none');
  update({ onChange: () => expect.unreachable() });
  expect(await drag(0)).toBe('none');
});

test('an arrow goes at least to the next line of the grid, and keeps to the axis', () => {
  at = { x: 43, y: 41.333 };
  note({ grid: 50, axis: 'x' });
  press(' ', 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowDown', ' ');
  expect(at).toEqual({ x: 100, y: 41.333 });
});

test('a recording replays to the same position, and notices another', async () => {
  const recorder = createRecorder();
  defaultHost().update({ inspect: recorder.inspect });
  const { update } = note();
  press(' ', 'ArrowRight', 'ArrowDown', 'ArrowDown', ' ');
  await simulateDrag($('p'), $('p'), { at: { x: 7, y: 9 } });
  const recording = JSON.parse(JSON.stringify(recorder.getRecording()));
  const replay = () => replayRecording(recording, { driver: defaultHost().driver });
  at = { x: 40, y: 40 };
  await replay();
  expect(at).toEqual({ x: 57, y: 69 });
  at = { x: 40, y: 40 };
  update({ grid: 100 });
  await expect(replay()).rejects.toThrow('place');
});

test.each([
  [de, 'Note verschoben: 50 von links, 40 von oben.'],
  [{ dropped: ({ target }) => `Posé à ${target}` }, 'Posé à 50, 40'],
])("the position is said in the user's language", async (messages, words) => {
  defaultHost().update({ messages });
  note();
  press(' ', 'ArrowRight', ' ');
  await expect.poll(() => $('[aria-live]').textContent).toContain(words);
});

test.each([
  [{ position: { x: Number.NaN, y: 0 } }, 'position: x is NaN. Give a finite number.'],
  [{ position: { x: 0, y: '4px' } }, 'position: y is "4px"'],
  [{ position: undefined }, 'position is missing'],
  [{ onChange: undefined }, 'onChange is undefined'],
  [{ step: 0 }, 'step is 0'],
  [{ grid: Number.POSITIVE_INFINITY }, 'grid must be'],
  [{ offers: 'text' }, 'offers must be'],
])('%j is refused at the call, and leaves nothing behind', (options, message) => {
  expect(() => note(options)).toThrow(message);
  expect(() => note().update(options)).toThrow(message);
});

test('a position function that goes wrong ends the drag with the cause', async () => {
  note();
  at = { x: 0, y: Number.POSITIVE_INFINITY };
  const { result, error } = await simulateDrag($('p'), $('p'), { at: { x: 5, y: 5 } });
  expect([result, error.message]).toEqual(['error', expect.stringContaining('y is Infinity')]);
});
