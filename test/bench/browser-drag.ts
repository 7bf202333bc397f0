import assert from 'node:assert/strict';

/** Pixels to the right of the press: past every library's threshold, and still on the source. */
const LIFT = [6, 12, 14];

/**
 * Registers a scene, drags along its path, and checks what the library reported. `time` measures
 * each phase.
 *
 * Every library gets the same mouse input. When one starts a native drag, Chromium itself turns
 * the later moves into `dragenter` and `dragover`, and the release into `drop`.
 */
export async function drag(tab, scene, time = (_phase, action) => tab.time(action)) {
  const { mouse } = tab.page;
  const { grab, path, pause } = scene;

  await tab.rest();
  const empty = await tab.heap();
  const registration = await time('register', () => tab.call('register'));
  const heap = (await tab.heap()) - empty;

  await mouse.move(grab.x, grab.y);
  const start = await time('start', async () => {
    await mouse.down();
    for (const offset of LIFT) {
      await mouse.move(grab.x + offset, grab.y);
      await tab.call('frame');
    }
    await tab.call('started');
  });

  const indexes = path.map(({ index }) => index);
  const moves = await time('move', async () => {
    await tab.untilReady(() => tab.call('follow', { indexes, pause }));
    for (const { x, y } of path) {
      await tab.untilReady(async () => {
        await mouse.move(x, y);
        if (scene.movesTwice) await mouse.move(x + 1, y);
      });
    }
  });

  await mouse.up();
  await tab.call('dropped');
  await tab.rest();
  assert.deepEqual(await tab.call('read'), {
    starts: 1,
    entered: indexes,
    drops: [scene.result],
    scrolls: 0,
  });
  return { registration, heap, start, move: moves / path.length };
}
