import { fileURLToPath } from 'node:url';
import { simulateDrag } from 'dragchart/testing';
import { build } from 'esbuild';
import { beforeEach, expect, test } from 'vitest';
import { at, RECEIVED, settled, stage } from '../support/stage';

let staged: ReturnType<typeof stage>;
let driver: typeof staged.driver;
beforeEach(() => {
  staged = stage();
  driver = staged.driver;
  staged.source();
  staged.target('A', { receive: settled });
});

test('makes a whole drag with no DOM, and waits for the receiver', async () => {
  expect(globalThis.document).toBeUndefined();
  expect(await simulateDrag('S', 'A', { driver })).toMatchObject({ result: 'move', targetId: 'A' });
  expect(staged.calls()).toEqual([...RECEIVED, 'S end move taken']);
});

test('takes an effect and a point', async () => {
  await simulateDrag('S', 'A', { driver, effect: 'copy', at: at(3, 4) });
  expect(staged.calls()).toContain('A drop 3,4 copy');
  expect((await simulateDrag('S', 'A', { driver, effect: 'link' })).reason).toBe(
    'no-shared-effect',
  );
});

test('leaves alone a drag that is in hand', async () => {
  staged.source('T');
  driver.start('T');
  expect((await simulateDrag('S', 'A', { driver })).reason).toBe('busy');
  expect(driver.getSnapshot()).toMatchObject({ sourceId: 'T', state: 'dragging' });
});

test.each([
  ['S', 'A', { driver: undefined }, '"S" is an id. Give { driver } too.'],
  ['X', 'A', {}, 'there is no source "X"'],
  ['S', 'X', {}, 'there is no target "X"'],
  [null, 'A', {}, 'the source is null'],
  ['S', null, {}, 'the target is null'],
  ['S', 'A', { effect: 'paste' }, '"paste" is no effect'],
  ['S', 'A', { at: 'end' }, 'at is "end". Give a point'],
])('names a mistake, and leaves nothing in hand: %#', async (source, target, options, message) => {
  await expect(simulateDrag(source, target, { driver, ...options })).rejects.toThrow(message);
  expect((await simulateDrag('S', 'A', { driver })).result).toBe('move');
});

test('the entry point brings in neither the DOM host nor the driver', async () => {
  const { metafile } = await build({
    entryPoints: [fileURLToPath(new URL('../../src/testing/index.ts', import.meta.url))],
    bundle: true,
    write: false,
    metafile: true,
  });
  const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs).join();
  expect(inputs).toContain('src/dom/registered.ts');
  expect(inputs).not.toMatch(/dom\/host|create-driver/);
});
