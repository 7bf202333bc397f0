// @vitest-environment jsdom
import { createDomHost } from 'dragchart/dom';
import { applySort, sortable } from 'dragchart/sortable';
import { createRecorder, replayRecording, simulateDrag } from 'dragchart/testing';
import { expect, onTestFinished, test } from 'vitest';

function list(options = {}, hostOptions = {}) {
  const element = document.body.appendChild(document.createElement('ul'));
  element.innerHTML = '<li class="heading"></li><li></li><li></li><li></li>';
  const host = createDomHost(hostOptions);
  const state = { items: [...'abc'] };
  const handle = sortable(element, {
    host,
    itemSelector: ':not(.heading)',
    items: () => state.items,
    onChange: (change) => {
      state.items = applySort(state.items, change);
    },
    ...options,
  });
  onTestFinished(() => {
    handle.remove();
    host.destroy();
  });
  return { host, state, rows: [...element.children].slice(1) };
}

test.each([
  [0, 2, 'bca'],
  [2, 1, 'acb'],
])(
  'with no layout, a simulated drag from row %i takes the place of row %i',
  async (from, to, expected) => {
    const { state, rows } = list();
    expect((await simulateDrag(rows[from], rows[to])).result).toBe('move');
    expect(state.items.join('')).toBe(expected);
  },
);

test('a child that is no item stops the drag, and is named', async () => {
  const errors = [];
  const { state, rows } = list(
    { id: 'A', itemSelector: undefined },
    { onError: (error) => errors.push(error.message) },
  );
  expect((await simulateDrag(rows[0], rows[1])).result).toBe('error');
  expect(errors).toEqual([expect.stringContaining('list "A" has 4 children for 3 items')]);
  expect(state.items.join('')).toBe('abc');
});

test('rows are named by itemId', async () => {
  const { rows } = list({ id: 'A', itemId: (item) => item.toUpperCase() });
  expect((await simulateDrag(rows[1], rows[0])).sourceId).toBe('A/B');
});

test("a list's recording replays on its driver", async () => {
  const { inspect, getRecording } = createRecorder();
  const { rows } = list({ id: 'A' }, { inspect });
  await simulateDrag(rows[0], rows[2]);
  const { driver } = list({ id: 'A' }).host;
  expect(await replayRecording(getRecording(), { driver })).toMatchObject([{ result: 'move' }]);
});

test.each([
  [{ items: undefined }, 'items must be an array'],
  [{ onChange: undefined }, 'sortable needs an onChange'],
  [{ canDrag: false }, 'sortable: canDrag is false. Give a function'],
  [{ itemId: 'id' }, 'sortable: itemId is "id". Give a function'],
  [{ layout: 'diagonal' }, 'layout is "diagonal"'],
  [{ indicator: 'arrow' }, 'indicator is "arrow"'],
  [{ effects: [] }, 'effects must list at least one'],
])('%j is refused', (options, message) => {
  expect(() => list(options)).toThrow(message);
});

test.each([
  ['is reported, with the cure', undefined, [expect.stringContaining('Give list "A" an onEnd')]],
  ['is left to onEnd', () => {}, []],
])('a rejected onChange %s', async (_, onEnd, messages) => {
  const errors = [];
  const cause = new Error('full');
  const { rows } = list(
    { id: 'A', onEnd, onChange: () => Promise.reject(cause) },
    { onError: (error) => errors.push(error) },
  );
  expect((await simulateDrag(rows[0], rows[2])).result).toBe('error');
  expect(errors.map(({ message }) => message)).toEqual(messages);
  for (const error of errors) expect(error.cause).toBe(cause);
});

test('a row of a long list is a tab stop, and a source by its element or its id', async () => {
  const element = document.body.appendChild(document.createElement('ul'));
  element.innerHTML = '<li></li>'.repeat(300);
  const host = createDomHost();
  const changes = [];
  const items = Array.from({ length: 300 }, (_, n) => n);
  const onChange = ({ items, index }) => changes.push([...items, index]);
  const { update, remove } = sortable(element, { host, id: 'A', items, onChange });
  const stops = () => element.querySelectorAll('[tabindex]').length;
  expect(stops()).toBe(300);
  await simulateDrag(element.children[250], element.children[2]);
  await simulateDrag('A/290', element.children[5], { driver: host.driver });
  expect(changes).toEqual([
    [250, 2],
    [290, 5],
  ]);
  update({ keyboard: false });
  expect(stops()).toBe(0);
  update({ keyboard: true });
  expect(stops()).toBe(300);
  remove();
  expect(stops()).toBe(0);
  host.destroy();
});
