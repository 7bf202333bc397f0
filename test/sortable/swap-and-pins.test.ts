import { applySort } from 'dragchart/sortable';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const change = (more) => ({
  items: ['a'],
  from: 'L',
  fromIndexes: [0],
  to: 'L',
  effect: 'move',
  ...more,
});
const text = (lists) => Object.values(lists).map((list) => list.join(''));

test.each([
  ['abc', 'cba'],
  ['xabc', 'xcba'],
  ['ab', 'ab'],
])('a swap of a and c in %s gives %s', (list, expected) => {
  expect(applySort([...list], change({ index: 2, swap: 'c' })).join('')).toBe(expected);
});

test('a swap between lists loses nothing, and brings back nothing that was deleted', () => {
  const swap = change({ to: 'M', index: 1, swap: 'y' });
  expect(text(applySort({ L: [...'ab'], M: [...'xy'] }, swap))).toEqual(['yb', 'xa']);
  expect(text(applySort({ L: [...'ab'], M: [...'x'] }, swap))).toEqual(['b', 'xa']);
  expect(text(applySort({ L: [...'b'], M: [...'xy'] }, swap))).toEqual(['yb', 'x']);
  expect(applySort([...'ab'], swap, { list: 'L' })).toEqual([...'yb']);
  expect(applySort([...'xy'], swap)).toEqual([...'xa']);
});

test('a drop on a row only takes the items out', () => {
  expect(applySort([...'abc'], change({ index: -1 }))).toEqual([...'bc']);
});

test('pinned items keep their indexes, and the moved one gets the index of the change', () => {
  const property = fc.property(
    fc.array(fc.boolean(), { minLength: 1 }),
    fc.nat(),
    fc.nat(),
    (pins, m, n) => {
      const list = pins.map((_, index) => index);
      const isPinned = (item) => pins[item];
      const free = list.filter((item) => !isPinned(item));
      fc.pre(free.length > 0);
      const [from, index] = [free[m % free.length], free[n % free.length]];
      const result = applySort(list, change({ items: [from], fromIndexes: [from], index }), {
        isPinned,
      });
      expect(result[index]).toBe(from);
      expect(list.filter(isPinned).map((item) => result[item])).toEqual(list.filter(isPinned));
      expect(result.toSorted((a, b) => a - b)).toEqual(list);
    },
  );
  fc.assert(property, { seed: 15 });
});
