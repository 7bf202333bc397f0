import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Registry } from '../../src/driver/registry';
import { stackAt } from '../../src/driver/stacking';
import { StepQueue } from '../../src/driver/step-queue';
import { contains } from '../../src/protocol/geometry';
import { at, rect } from '../support/stage';

function registryOf(targets) {
  const registry = new Registry('target', new StepQueue(), () => '', {});
  for (const target of targets) registry.add(target);
  return registry;
}

test('the work of a hit test grows with the depth, and not with its square', () => {
  const count = 2000;
  const registry = registryOf(
    Array.from({ length: count }, (_, n) => ({
      id: `t${n}`,
      parent: `t${n - 1}`,
      rect: rect(0, 0, 9, 9),
    })),
  );
  let lookUps = 0;
  const get = registry.entries.get.bind(registry.entries);
  registry.entries.get = (id) => ++lookUps && get(id);
  expect(stackAt(registry, at(1, 1))).toHaveLength(count);
  expect(lookUps).toBeLessThanOrEqual(count);
});

test('the stack is what a painter would have drawn last', () => {
  const small = fc.nat(3);
  const box = fc.record({ x: small, y: fc.constant(0), width: small, height: fc.constant(1) });
  const spec = fc.record({ rect: fc.option(box, { nil: undefined }), z: small, up: fc.nat(8) });
  const property = fc.property(fc.array(spec, { maxLength: 8 }), small, (specs, x) => {
    const targets = specs.map(({ up, ...rest }, n) => ({
      ...rest,
      id: `t${n}`,
      parent: up < n ? `t${up}` : undefined,
    }));
    let last = [];
    function paint(line) {
      const children = targets.filter(({ parent }) => parent === line[0]);
      for (const { id, rect } of children.sort((a, b) => a.z - b.z)) {
        if (rect && !contains(rect, at(x, 0))) continue;
        if (rect) last = [id, ...line];
        paint([id, ...line]);
      }
    }
    paint([]);
    expect(stackAt(registryOf(targets), at(x, 0)).map(({ options }) => options.id)).toEqual(last);
  });
  fc.assert(property, { seed: 12, numRuns: 500 });
});
