import { applySort } from 'dragchart/sortable';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Order } from '../../src/sortable/order';

const move = (fields) => ({ from: 'A', to: 'A', effect: 'move', fromIndexes: [], ...fields });

test('reorders one list, and leaves it as it was', () => {
  const list = Object.freeze([...'abcd']);
  expect(applySort(list, move({ items: ['a', 'c'], index: 1 }))).toEqual([...'bacd']);
});

test('moves between lists, and untouched ones keep their identity', () => {
  const lists = { A: [...'ab'], B: [...'x'], C: [] };
  const next = applySort(lists, move({ items: ['a'], to: 'B', index: 1 }));
  expect(next).toEqual({ A: ['b'], B: ['x', 'a'], C: [] });
  expect(next.C).toBe(lists.C);
});

test('serves lists that are kept apart', () => {
  const change = move({ items: ['a'], to: 'B', index: 0 });
  expect(applySort([...'ax'], change)).toEqual([...'aax']);
  expect(applySort([...'ab'], change, { list: 'A' })).toEqual(['b']);
});

test('copies, with new items if asked', () => {
  const change = move({ items: ['a'], index: 2, effect: 'copy' });
  expect(applySort([...'ab'], change, { copy: (item) => item.toUpperCase() })).toEqual([...'abA']);
});

test('tells equal items apart', () => {
  const change = move({ items: ['a'], fromIndexes: [2], index: 1 });
  expect(applySort([...'aba'], change)).toEqual([...'aab']);
});

test('finds items and the place by id in data that has changed, and keeps edits', () => {
  const lists = { A: [{ id: 0 }, { id: 1, title: 'edited' }], B: [{ id: 7 }, { id: 8 }] };
  const change = move({
    items: [{ id: 1 }],
    fromIndexes: [0],
    to: 'B',
    index: 0,
    before: { id: 8 },
  });
  expect(applySort(lists, change)).toEqual({
    A: [{ id: 0 }],
    B: [{ id: 7 }, { id: 1, title: 'edited' }, { id: 8 }],
  });
});

test('items can be known by another field', () => {
  const change = move({ items: [{ key: 1 }], index: 1 });
  const next = applySort([{ key: 1 }, { key: 2 }], change, { itemId: ({ key }) => key });
  expect(next).toEqual([{ key: 2 }, { key: 1 }]);
});

test('an item that was deleted meanwhile stays deleted, and a move applies only once', () => {
  const change = move({ items: ['a'], to: 'B', index: 0 });
  expect(applySort({ A: ['b'], B: [] }, change)).toEqual({ A: ['b'], B: [] });
  expect(applySort({ A: [], B: ['a'] }, change)).toEqual({ A: [], B: ['a'] });
});

test('swapped arguments are named', () => {
  expect(() => applySort(move({ items: [] }), ['a'])).toThrow('takes your data first');
});

test('refuses to move items into a list that it was not given', () => {
  const change = move({ items: ['a'], to: 'toString', index: 0 });
  expect(() => applySort({ A: ['a'] }, change)).toThrow('applySort has no list "toString"');
});

test('an order that stores only its differences agrees with an array', () => {
  const edit = fc.tuple(fc.boolean(), fc.nat(12));
  fc.assert(
    fc.property(fc.nat(10), fc.array(edit), (length, edits) => {
      const order = new Order(length);
      const shown = Array.from({ length }, (_, index) => index);
      for (const [n, [isRemoval, at]] of edits.entries()) {
        if (!isRemoval) {
          order.insert(at, [`guest ${n}`]);
          shown.splice(at, 0, `guest ${n}`);
        } else if (shown.includes(at)) {
          order.remove(at, 'gone');
          shown.splice(shown.indexOf(at), 1);
        }
      }
      const entries = shown.map((_, position) => order.entryAt(position));
      expect(entries.map(({ guest, index }) => guest ?? index)).toEqual(shown);
      expect(order.length).toBe(shown.length);
      for (const [position, entry] of shown.entries()) {
        if (typeof entry === 'number') expect(order.positionOf(entry)).toBe(position);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the item behind which they go finds the place when no item follows, or that has gone', () => {
  const last = move({ items: ['a'], fromIndexes: [0], index: 2, after: 'c' });
  expect(applySort([...'xyabc'], last)).toEqual([...'xybca']);
  expect(applySort([...'xyabce'], { ...last, before: 'd' })).toEqual([...'xybcae']);
});

test('looks at each item only a few times, though every index is stale', () => {
  const list = Array.from({ length: 5000 }, (_, n) => n);
  const items = list.filter((n) => n % 10 === 0);
  let looks = 0;
  const itemId = (item) => {
    looks++;
    return item;
  };
  const change = move({ items, fromIndexes: items, index: 0, before: 1 });
  expect(applySort([-1, ...list], change, { itemId }).slice(0, 501)).toEqual([-1, ...items]);
  expect(looks).toBeLessThan(list.length * 5);
});

test.each([
  ['facde', { after: 'f', index: 5 }, 'facdeb'],
  ['eacdf', { after: 'd', before: 'e', index: 3 }, 'eacdbf'],
  ['acdfge', { after: 'd', before: 'e', index: 3 }, 'acdbfge'],
  ['dacef', { after: 'd', before: 'e', index: 3 }, 'dacbef'],
])(
  'in %s, an item does not follow an anchor that a later drop has moved',
  (rest, place, expected) => {
    const moved = { items: ['b'], from: 'L', fromIndexes: [0], to: 'L', effect: 'move', ...place };
    expect(applySort(['b', ...rest], moved).join('')).toBe(expected);
  },
);
