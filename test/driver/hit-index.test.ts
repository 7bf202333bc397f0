import { accept, createDriver, offer, text } from 'dragchart';
import { createDomHost } from 'dragchart/dom';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const COUNT = 200;
const coordinate = fc.integer({ min: -40, max: 200 }).map((quarters) => quarters / 4);
const length = fc.nat(80).map((quarters) => quarters / 4);
const rect = fc.record({ x: coordinate, y: coordinate, width: length, height: length });
const change = fc.record({
  id: fc.nat(COUNT - 1).map(String),
  to: fc.oneof({ weight: 4, arbitrary: rect }, fc.constantFrom('removed', 'no rect', 'same')),
});
// Few changes between two moves patch the tree, and many make it load anew.
const round = fc.record({
  changes: fc.oneof(fc.array(change), fc.array(change, { minLength: 100, maxLength: 300 })),
  points: fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 5 }),
  isFromCallback: fc.boolean(),
});

const isIn = ({ x, y }, box) =>
  box && x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;

test.each([
  ['createDriver', () => createDriver()],
  ["a DOM host's driver", () => createDomHost().driver],
])('%s finds the rect that a plain search does, whatever has changed', (_, make) => {
  let hits = 0;
  const property = fc.property(fc.array(round, { minLength: 4, maxLength: 8 }), (rounds) => {
    const driver = make();
    const scene = new Map();
    function apply({ id, to }) {
      const known = scene.get(id);
      const changes = to === 'same' ? {} : { rect: typeof to === 'string' ? undefined : to };
      if (to === 'removed') {
        known?.registration.remove();
        scene.delete(id);
      } else if (known) {
        known.registration.update(changes);
        Object.assign(known, changes);
      } else {
        const accepts = [accept(text, () => {})];
        scene.set(id, { ...changes, registration: driver.addTarget({ id, accepts, ...changes }) });
      }
    }
    const source = driver.addSource({ id: 'S', offers: [offer(text, '')] });
    for (const { changes, points, isFromCallback } of rounds) {
      const applyAll = () => changes.forEach(apply);
      source.update({ onStart: isFromCallback ? applyAll : undefined });
      if (!isFromCallback) applyAll();
      driver.start('S');
      for (const point of points) {
        driver.pointerMove(point);
        const [expected = null] = [...scene].findLast(([, { rect }]) => isIn(point, rect)) ?? [];
        expect(driver.getSnapshot().targetId).toBe(expected);
        if (expected) hits++;
      }
      driver.cancel();
    }
  });
  fc.assert(property, { seed: 20261220, numRuns: 40 });
  expect(hits).toBeGreaterThan(500);
});
