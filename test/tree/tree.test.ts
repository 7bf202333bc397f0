// @vitest-environment jsdom
import { createDomHost } from 'dragchart/dom';
import { simulateDrag } from 'dragchart/testing';
import { applyTree, tree, treeRows } from 'dragchart/tree';
import { expect, onTestFinished, test } from 'vitest';
import { parse, print } from './notation';

function mount(roots, options = {}) {
  const element = document.body.appendChild(document.createElement('ul'));
  const host = createDomHost({ onError() {} });
  onTestFinished(() => {
    host.destroy();
    element.remove();
  });
  const state = { roots };
  for (const { item } of treeRows(roots)) {
    element.append(Object.assign(document.createElement('li'), { id: item.id }));
  }
  const onChange = (change) => Object.assign(state, { roots: applyTree(state.roots, change) });
  const handle = tree(element, { host, items: () => state.roots, onChange, ...options });
  return { element, state, handle };
}
const row = (id) => document.getElementById(id);

test.each([
  ['e', 'C', undefined, 'A(b C(d e))'],
  ['e', 'b', undefined, 'A(e b C(d))'],
  ['b', 'e', undefined, 'A(C(d)) e b'],
  ['A', 'd', undefined, 'A(b C(d)) e'],
  ['e', 'A', { path: [0], index: 1 }, 'A(b e C(d))'],
  ['d', 'A', { path: [], index: 0 }, 'd A(b C()) e'],
  ['b', 'A', { path: [0, 1] }, 'A(C(d b)) e'],
  ['b', 'A', { path: [7] }, 'A(b C(d)) e'],
  ['b', 'A', { path: [1] }, 'A(b C(d)) e'],
])('with no layout, %s to %s at %j gives %s', async (source, target, place, expected) => {
  const { state } = mount(parse('A(b C(d)) e'));
  await simulateDrag(row(source), row(target), { place });
  expect(print(state.roots)).toBe(expected);
});

test('a leaf can take a drop itself', async () => {
  const log = [];
  mount(parse('A(b) c'), {
    onDropOn: ({ id }, { items }) => log.push(`${items[0].id} on ${id}`),
    onRemove: (change) => log.push(print(applyTree(parse('A(b) c'), change))),
  });
  await simulateDrag(row('c'), row('b'));
  expect(log).toEqual(['c on b', 'A(b)']);
});

test('a folder that has come to hold its target by the drop stays where it is', async () => {
  let calls = 0;
  const { state } = mount(parse('A() B()'), {
    onChange: () => calls++,
    canDrop({ append }) {
      if (append) state.roots = parse('A(B())');
      return true;
    },
  });
  expect(await simulateDrag(row('A'), row('B'))).toMatchObject({ result: 'none' });
  expect(calls).toBe(0);
});

test('a tree that is 10,000 deep takes a drop at its bottom', async () => {
  let chain = { id: 'Z', children: [] };
  for (let id = 1; id < 10_000; id++) chain = { id: `n${id}`, children: [chain] };
  const element = document.body.appendChild(document.createElement('ul'));
  element.innerHTML = '<li data-index="9999"></li><li data-index="10000"></li>';
  const changes = [];
  const handle = tree(element, {
    items: [chain, { id: 'x' }],
    onChange: (one) => changes.push(one),
  });
  onTestFinished(handle.remove);
  await simulateDrag(element.lastChild, element.firstChild);
  expect(changes.map(({ parent, depth }) => [parent.id, depth])).toEqual([['Z', 10_000]]);
});

test('rows that do not match the data are named at the drag', async () => {
  const { element } = mount(parse('A(b) c'));
  element.lastChild.remove();
  await Promise.resolve();
  const { error } = await simulateDrag(row('b'), row('A'));
  expect(error.message).toContain('has 2 children for 3 items');
});

test.each([
  [{ indent: 0 }, 'indent is 0'],
  [{ indent: Number.NaN }, 'indent is NaN'],
  [{ items: parse('a a') }, 'the id of "a" is repeated'],
  [{ items: undefined }, 'items must be an array of the roots'],
  [{ isOpen: true }, 'isOpen is true'],
  [{ reorder: 'swap' }, 'Use canDrag and canDrop'],
  [{ onChange: undefined }, 'tree needs an onChange'],
])('%j throws at the call, and the tree goes on as it was', async (options, message) => {
  const { handle, state } = mount(parse('A() b'));
  expect(() => handle.update(options)).toThrow(message);
  await simulateDrag(row('b'), row('A'));
  expect(print(state.roots)).toBe('A(b)');
});
