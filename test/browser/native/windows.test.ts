import { describe, expect, it } from 'vitest';
import { BASIC, box, eventually, expectLog, marks } from '../dom/scene';
import { carry, dragOver, expectNow, KEYS, pickUp, ticketOf, usePages } from './drags';

const SCENE = BASIC + box('foreign', [300, 200]);
const slow = () => zone('#t', card, { receive: slowly });
const ending = () => [log.at(-1), !!$('#s')];
const trusting = () => {
  item('#s', { native: { trustForeignMove: true } });
  $('#foreign').ondragover = $('#foreign').ondrop = (event) => {
    event.preventDefault();
    event.dataTransfer.dropEffect = 'move';
  };
};

describe('between two windows', () => {
  const { open } = usePages();

  async function cross(setUpThere, setUpHere = () => item('#s')) {
    const there = await open(SCENE, setUpThere);
    const here = await open(SCENE, setUpHere);
    const held = await pickUp(here);
    return { here, there, held, far: await carry(held, there) };
  }

  async function pending(setUpThere = slow, setUpHere = undefined) {
    const windows = await cross(setUpThere, setUpHere);
    await windows.far.drop('#t');
    await windows.held.end();
    await eventually(windows.here, marks).toEqual(['s data-drop-pending']);
    await expectLog(windows.there, ['enter t', 't takes move']);
    return windows;
  }

  it('moves an object, once the receiver has finished', async () => {
    const { here, there } = await pending();
    await expectNow(there, () => taken, { title: 'Milk' });
    await here.evaluate(() => clock.increment(29_999));
    await expectNow(here, ending, ['start s', true]);
    await there.evaluate(() => save.resolve());
    await eventually(here, ending).toEqual(['end move taken', false]);
    await expectLog(there, ['enter t', 't takes move', 'outside move taken']);
  });

  it.each([
    ['receive() { throw new Error("full"); }', 'end error threw'],
    ['receive: () => false', 'end none reported'],
    ['receive: (_, drop) => drop.report("copy")', 'end copy reported'],
    ['receive: (_, drop) => drop.report("cancel")', 'end cancel reported'],
    ['onDrop: async () => false', 'end none reported'],
    ['defaultEffect: "link"', 'end link taken'],
  ])('keeps its data from a target with %s', async (option, end) => {
    const { here, far } = await cross(`zone('#t', card, { ${option} })`);
    await far.drop('#t');
    await eventually(here, ending).toEqual([end, true]);
  });

  it.each(['url', 'text', 'text/plain;charset=utf-8'])(
    'moves a format named %s, which the browser renames',
    async (name) => {
      const format = `defineFormat('${name}')`;
      const { here, there, far } = await cross(
        `zone('#t', ${format})`,
        `item('#s', { offers: [offer(text, 'Milk'), offer(${format}, { id: 1 })] })`,
      );
      expect(far.data.items).toContainEqual({ mimeType: 'text/plain', data: 'Milk' });
      await far.drop('#t');
      await eventually(here, ending).toEqual(['end move taken', false]);
      await expectNow(there, () => taken, { id: 1 });
    },
  );

  it('copies under Ctrl', async () => {
    const { here, far } = await cross(
      () => host.update({ keymap: 'standard' }) ?? zone('#t', card),
    );
    await far.drop('#t', KEYS.ctrl);
    await eventually(here, ending).toEqual(['end copy taken', true]);
  });

  it.each([
    ['fails', (there) => there.evaluate(() => save.reject(new Error('full'))), /window: full/],
    ['is closed', (there) => there.close(), /closed before it confirmed/],
    ['is reloaded', (there) => there.reload(), /closed before it confirmed/],
    ['is silent', (_, here) => here.evaluate(() => clock.increment(30_000)), /in 30000 ms/],
  ])('keeps its data when the receiving page %s', async (_, happen, cause) => {
    const { here, there } = await pending();
    await happen(there, here);
    await eventually(here, ending).toEqual(['end error threw', true]);
    expect(await here.evaluate(() => failure)).toMatch(cause);
  });

  const watchSignal = () =>
    zone('#t', card, {
      receive(_, { signal }) {
        signal.onabort = () => log.push('aborted');
        return slowly();
      },
    });

  it('aborts the far receiver at the time-out, and ignores its late success', async () => {
    const { here, there } = await pending(watchSignal, () => enable({ timeout: 50 }) && item('#s'));
    await here.evaluate(() => clock.increment(50));
    await eventually(there, () => log.at(-1)).toBe('aborted');
    await there.evaluate(() => save.resolve());
    await eventually(there, () => log.at(-1)).toBe('outside move taken');
    await expectNow(here, () => log, ['start s', 'end error threw']);
  });

  it.each([
    ['resolve', ['end move taken', false]],
    ['reject', ['end cancel requested', true]],
  ])('gives the last word on a cancel to a receiver that will %s', async (settle, end) => {
    const { here, there } = await pending(watchSignal);
    await here.evaluate(() => host.driver.cancel());
    await eventually(there, () => log.at(-1)).toBe('aborted');
    await there.evaluate((settle) => save[settle](), settle);
    await eventually(here, ending).toEqual(end);
  });

  it('calls off the far side when it is cancelled in hand', async () => {
    const { here, there, far } = await cross(slow);
    await far.over('#t');
    await here.evaluate(() => host.driver.cancel());
    await expectLog(there, ['enter t', 'leave t', 'outside cancel requested']);
    await far.drop('#t');
    await expectNow(there, () => log.length, 3);
  });

  it.each([
    ['move', (held) => held.drop('#foreign')],
    ['none', (held) => held.end()],
  ])('waits for the window when a dragend that says %s comes first', async (_, end) => {
    const { here, there, held, far } = await cross(slow, trusting);
    await far.over('#t');
    await end(held);
    await far.release('#t');
    await eventually(there, () => log.at(-1)).toBe('t takes move');
    await expectNow(here, ending, ['start s', true]);
    await there.evaluate(() => save.reject(new Error('full')));
    await eventually(here, ending).toEqual(['end error threw', true]);
  });

  it('believes a foreign move once the drag has left our window', async () => {
    const { here, held, far } = await cross(slow, trusting);
    await far.over('#t');
    await held.drop('#foreign');
    await eventually(here, marks).toEqual(['s data-drop-pending']);
    await far.leave();
    await eventually(here, ending).toEqual(['end move taken', false]);
  });

  it('ignores confirmations that are forged, malformed or repeated', async () => {
    const { here, there, held } = await pending();
    const { mimeType, data } = ticketOf(held.data);
    await there.evaluate(
      (name, { secret }) => {
        const channel = new BroadcastChannel(name);
        const end = { type: 'end', visit: 'other', secret, result: 'move', cause: '' };
        channel.onmessage = ({ data }) => channel.postMessage({ ...data, result: 'move' });
        for (const message of [null, 'end', end, { ...end, secret: '' }]) {
          channel.postMessage(message);
        }
        save.resolve(false);
      },
      mimeType,
      JSON.parse(data),
    );
    await expectLog(here, ['start s', 'end none reported']);
  });

  it('offers another origin a copy, with the text exactly as it was', async () => {
    const there = await open(SCENE, () => zone('#t', uriList), { isForeign: true });
    const here = await open(SCENE, () =>
      item('#s', { offers: [offer(uriList, ['https://a.example', 'https://b.example/é'])] }),
    );
    const held = await pickUp(here);
    await there.bringToFront();
    const far = await dragOver(there, held.data);
    await far.over('#foreign');
    await far.drop('#t');
    await expectLog(there, ['enter t', 't takes copy', 'outside copy taken']);
    await expectNow(there, () => taken, ['https://a.example', 'https://b.example/é']);
    await held.end();
    await eventually(here, ending).toEqual(['end none no-target', true]);
  });
});
