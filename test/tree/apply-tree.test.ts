import { applyTree, treeRows } from 'dragchart/tree';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, print } from './notation';

const ref = (id) => id && { id };
const move = (ids, parent, more = {}) => ({
  items: [...ids].map(ref),
  from: 't',
  fromIndexes: [],
  to: 't',
  index: 0,
  effect: 'move',
  parent: ref(parent),
  depth: 0,
  ...more,
});
const primed = (item) => ({ ...item, id: `${item.id}2` });

describe('treeRows', () => {
  test('gives what is shown, in reading order', () => {
    const rows = treeRows(parse('A(b C(d)) E(f) g'), { isOpen: ({ id }) => id !== 'E' });
    expect(rows.map(({ item, depth, parent }) => `${item.id}${depth}${parent?.id ?? ''}`)).toEqual([
      'A0',
      'b1A',
      'C1A',
      'd2C',
      'E0',
      'g0',
    ]);
  });

  const loop = { id: 'A', children: [] };
  loop.children.push({ id: 'B', children: [loop] });
  test.each([
    [[loop], 'a cycle: "A" is inside itself'],
    [parse('A(b) b'), 'the id of "b" is repeated'],
    [[{ id: 'A', children: 3 }], 'the children of "A" are no array'],
    [undefined, 'roots must be an array'],
  ])('names the cause of bad data %#', (roots, message) => {
    expect(() => treeRows(roots)).toThrow(message);
  });
});

describe('applyTree', () => {
  test.each([
    ['into a folder', move('g', 'C'), 'A(b C(g d)) E()'],
    ['to the end of a folder', move('g', 'A', { append: true }), 'A(b C(d) g) E()'],
    ['before a sibling', move('d', undefined, { before: ref('g') }), 'A(b C()) E() d g'],
    ['after a sibling', move('A', undefined, { after: ref('E') }), 'E() A(b C(d)) g'],
    ['with a descendant, which goes along once', move('CdA', 'E'), 'E(A(b C(d))) g'],
    ['without an item that is gone', move('xg', 'E'), 'A(b C(d)) E(g)'],
  ])('moves %s', (_, change, expected) => {
    expect(print(applyTree(parse('A(b C(d)) E() g'), change))).toBe(expected);
  });

  test.each([
    ['itself', move('A', 'A')],
    ['its descendant', move('gA', 'C')],
    ['a folder that is gone', move('g', 'X')],
    ['a leaf', move('g', 'b')],
  ])('leaves the data as it is for a move into %s', (_, change) => {
    const roots = parse('A(b C(d)) g');
    expect(applyTree(roots, change)).toBe(roots);
  });

  test('keeps the identity of what it does not touch, and changes nothing', () => {
    const roots = parse('A(b) C(D(e)) f');
    const next = applyTree(roots, move('f', 'C'));
    expect(next[0]).toBe(roots[0]);
    expect(next[1].children[1]).toBe(roots[1].children[0]);
    expect(print(roots)).toBe('A(b) C(D(e)) f');
  });

  test('a copy gets new ids all the way down, or is refused', () => {
    const roots = parse('A(b C(d)) E()');
    const change = move('A', 'E', { effect: 'copy' });
    const deep = (item) => ({ ...primed(item), children: item.children?.map(deep) });
    for (const copy of [primed, deep]) {
      expect(print(applyTree(roots, change, { copy }))).toBe('A(b C(d)) E(A2(b2 C2(d2)))');
    }
    expect(() => applyTree(roots, change)).toThrow('give it a copy function');
  });

  test('moves between trees at once, or not at all', () => {
    const trees = { t: parse('A(b)'), u: parse('C()') };
    const { t, u } = applyTree(trees, move('b', 'C', { to: 'u' }));
    expect([print(t), print(u)]).toEqual(['A()', 'C(b)']);
    expect(applyTree(trees, move('b', 'X', { to: 'u' }))).toBe(trees);
    expect(print(applyTree(trees.t, move('b', 'C', { to: 'u' }), { list: 't' }))).toBe('A()');
  });

  test('takes out what has gone to a list or a plain target', () => {
    const { parent, depth, ...change } = move('b', undefined, { to: 'bin', index: -1 });
    expect(print(applyTree(parse('A(b)'), change))).toBe('A()');
  });

  test('serves children under another name, and a map by id', () => {
    const nested = [{ id: 'A', kids: [] }, { id: 'b' }];
    expect(applyTree(nested, move('b', 'A'), { children: ({ kids }) => kids })).toEqual([
      { id: 'A', kids: [{ id: 'b' }] },
    ]);
    const map = { A: ['b'], C: [] };
    const change = { ...move(''), items: ['b'], parent: 'C' };
    const children = (id) => map[id];
    expect(() => applyTree(['A', 'C'], change, { children })).toThrow('Give it withChildren');
    const next = { ...map };
    const withChildren = (id, ids) => Object.assign(next, { [id]: ids }) && id;
    expect(applyTree(['A', 'C'], change, { children, withChildren })).toEqual(['A', 'C']);
    expect(next).toEqual({ A: [], C: ['b'] });
  });

  test('copes with 100,000 nodes, and with a depth of 10,000', () => {
    const leaves = Array.from({ length: 100_000 }, (_, id) => ({ id: `n${id}` }));
    const items = leaves.filter((_, n) => n % 10 === 0);
    const wide = applyTree([...leaves, ...parse('A()')], { ...move('', 'A'), items });
    expect([wide.length, wide.at(-1).children.length]).toEqual([90_001, 10_000]);

    let chain = { id: 'Z', children: [] };
    for (let id = 1; id < 10_000; id++) chain = { id, children: [chain] };
    const deep = applyTree([chain, { id: 'x' }], move('x', 'Z'));
    expect(treeRows(deep).at(-1)).toMatchObject({ item: { id: 'x' }, depth: 10_000 });
    const copy = { ...move(''), items: [chain], effect: 'copy' };
    expect(
      treeRows(applyTree(deep, copy, { copy: (item) => ({ ...item, id: `c${item.id}` }) })),
    ).toHaveLength(20_002);
  });

  test('agrees with a naive model, for stale and overlapping changes and deletions', () => {
    const id = fc.nat(11).map((n) => `n${n}`);
    const step = fc.record({
      ids: fc.array(id, { minLength: 1, maxLength: 4 }),
      parent: fc.option(id, { nil: undefined }),
      before: fc.option(id, { nil: undefined }),
      index: fc.nat(4),
      isDeletion: fc.nat(7).map((n) => n === 0),
    });
    const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      // The model is a table of rows in order, each with its parent. Every third is a leaf.
      let table = Array.from({ length: 12 }, (_, n) => ({ id: `n${n}`, isLeaf: n % 3 === 2 }));
      const row = (id) => table.find((one) => one.id === id);
      const above = (id) => (row(id)?.parent ? [row(id).parent, ...above(row(id).parent)] : []);
      const nest = (parent) =>
        table
          .filter((one) => one.parent === parent)
          .map(({ id, isLeaf }) => (isLeaf ? { id } : { id, children: nest(id) }));
      let roots = nest(undefined);
      for (const { ids, parent, before, index, isDeletion } of steps) {
        const there = [...new Set(ids)].filter(row);
        const moved = there.filter((id) => !above(id).some((outer) => there.includes(outer)));
        const isWithin = (id) => [id, ...above(id)].some((outer) => moved.includes(outer));
        if (isDeletion) {
          table = table.filter(({ id }) => !isWithin(id));
          roots = applyTree(roots, move(ids, undefined, { to: 'bin' }), { list: 't' });
        } else {
          if (!parent || (row(parent) && !row(parent).isLeaf && !isWithin(parent))) {
            const rows = moved.map((id) => ({ ...row(id), parent }));
            table = table.filter(({ id }) => !moved.includes(id));
            const siblings = table.filter((one) => one.parent === parent);
            const next = siblings.find(({ id }) => id === before) ?? siblings[index];
            table.splice(next ? table.indexOf(next) : table.length, 0, ...rows);
          }
          roots = applyTree(
            roots,
            move(ids, parent, { index, ...(before && { before: ref(before) }) }),
          );
        }
        expect(roots).toEqual(nest(undefined));
        expect(treeRows(roots)).toHaveLength(table.length);
      }
    });
    fc.assert(property, { seed: 15, numRuns: 300 });
  });
});
