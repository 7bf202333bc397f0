import { describe, it } from 'vitest';
import { BASIC, eventually } from '../dom/scene';
import { carry, expectNow, pickUp, usePages } from './drags';

const ending = () => [log.at(-1), !!$('#s')];

describe('what crosses to another window', () => {
  const { open } = usePages();

  async function dropAcross(setUpThere, setUpHere) {
    const there = await open(BASIC, setUpThere);
    const here = await open(BASIC, setUpHere);
    const held = await pickUp(here);
    await (await carry(held, there)).drop('#t');
    await held.end();
    return { here, there };
  }

  it.each([
    [
      'a link that reads as a comment',
      `uriList, ['https://a.example/', '#top']`,
      /link 1 is blank/,
    ],
    [
      'a value that its schema would transform',
      `defineFormat('text/uri-list', { schema: { '~standard': { validate: (n) => ({ value: n * 100 }) } } }), 250`,
      /transforms the value/,
    ],
  ])('%s ends the drag with an error', async (_, offered, cause) => {
    const { here, there } = await dropAcross(
      () => zone('#t', uriList),
      `item('#s', { offers: [offer(${offered}), offer(text, 'links')] })`,
    );
    await eventually(here, () => {
      clock.increment(500);
      return [log.at(-1), !!$('#s')];
    }).toEqual(['end error threw', true]);
    await eventually(here, () => failure).toMatch(cause);
    await expectNow(there, () => 'taken' in window, false);
  });

  it("the receiver's reply reaches the source", async () => {
    const { here } = await dropAcross(
      () => zone('#t', card, { receive: async () => reply({ id: 7 }) }),
      () => item('#s', { onEnd: (outcome) => Object.assign(window, { outcome }) }),
    );
    await eventually(here, ending).toEqual(['end move taken', true]);
    await expectNow(here, () => outcome.reply, { id: 7 });
  });
});
