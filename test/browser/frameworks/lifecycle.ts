import { expect, test } from 'vitest';
import { eventually, expectLog } from '../dom/scene';
import { drag, frames, lift, moveTo } from '../support/input';
import { expectText, NOWHERE, set } from './use-app';

const MOVED = ['t one takes s one', 's ends move one'];
const ALL = {
  sources: ['A/a', 'A/b', 'A/c', 'B/x', 'B/y', 'both', 's', 'u', 'v'],
  targets: ['A', 'B', 'both', 't'],
};

const expectRegistered = (page, ids) => eventually(page, () => registered()).toEqual(ids);

export function lifecycleTests(open, { folder }) {
  test('everything is registered once, and again once after a remount', async () => {
    const page = await open();
    await expectRegistered(page, ALL);
    await set(page, { isMounted: false });
    await expectRegistered(page, { sources: [], targets: [] });
    await set(page, { isMounted: true });
    await expectRegistered(page, ALL);
    await drag(page, '#s', '#t');
    await expectLog(page, MOVED);
  });

  if (folder === 'react' || folder === 'vue') {
    test('what is put away gives up its ids, and works again when it is back', async () => {
      const page = await open();
      const source = await page.$('#s');
      await set(page, { isPutAway: true });
      await expectRegistered(page, { sources: [], targets: [] });
      await set(page, { isPutAway: false });
      await expectRegistered(page, ALL);
      expect(await source.isVisible()).toBe(true);
      await drag(page, '#s', '#t');
      await expectLog(page, MOVED);
    });
  }

  test('with another host, the registration and the state go there', async () => {
    const page = await open();
    await set(page, { hasOwnHost: true });
    await eventually(page, () => registered().targets).toEqual(['A', 'B']);
    await lift(page, '#s');
    await moveTo(page, '#t');
    await expectText(page, '#t', 'true move');
    await expectText(page, 'output', 'idle');
    await page.mouse.up();
    await expectLog(page, MOVED);
  });

  test('the registration follows an element that is swapped, removed and put back', async () => {
    const page = await open();
    for (const tag of ['p', 'div', 'p', null, 'div']) {
      await set(page, { tag });
      const tags = () => [...document.querySelectorAll('#s')].map(({ localName }) => localName);
      await eventually(page, tags).toEqual(tag ? [tag] : []);
      if (tag) {
        await drag(page, '#s', '#t');
        await eventually(page, () => log.splice(0)).toEqual(MOVED);
      } else await eventually(page, () => registered().targets).toEqual(['A', 'B', 'both']);
    }
  });

  test('a source with no id that is swapped in hand stays in hand, and never goes stale', async () => {
    const page = await open({ crowd: 1 });
    await lift(page, '#v0');
    await set(page, { tag: 'p' });
    await expectText(page, 'p#v0[data-dragging]', 'true false');
    await set(page, { word: 'two' });
    await moveTo(page, '#t');
    await page.mouse.up();
    await expectLog(page, ['t two takes v0 one', 'v0 ends move two']);
  });

  test('a source may render no element while it is dragged', async () => {
    const page = await open({ hidesInHand: true });
    await lift(page, '#s');
    await page.waitForSelector('#s', { hidden: true });
    // The preview looks as the source did at rest.
    await expectText(page, '[data-drag-preview]', 'false false');
    await moveTo(page, '#t');
    await expectText(page, '#t', 'true move');
    expect(await page.$('#s')).toBe(null);
    await page.mouse.up();
    await expectLog(page, MOVED);
    await expectText(page, '#s[tabindex]', 'false false');
  });

  test('components remount under their ids in another parent in one update, mid-drag', async () => {
    const page = await open();
    await lift(page, '#s');
    await moveTo(page, NOWHERE);
    for (const side of ['right', 'left', 'right']) {
      await set(page, { sides: [side] });
      await expectText(page, `#${side} #s[data-dragging]`, 'true false');
      await expectRegistered(page, ALL);
    }
    await moveTo(page, '#t');
    await page.mouse.up();
    await expectLog(page, MOVED);
  });

  test('a component takes over an id from one that leaves a moment later', async () => {
    const page = await open();
    await set(page, { sides: ['left', 'right'] });
    await page.waitForSelector('#right #s');
    await set(page, { sides: ['right'] });
    await page.waitForSelector('#right #s[tabindex]');
    await drag(page, '#s', '#t');
    await expectLog(page, MOVED);
  });

  test('two components that keep one id are reported', async () => {
    const page = await open();
    await page.evaluate(() =>
      addEventListener('error', (event) => {
        event.preventDefault();
        log.push(event.error.message);
      }),
    );
    await set(page, { unkeyed: ['u', 'u'] });
    await expectLog(page, ['dragchart: two components have the source id "u". Give each its own.']);
  });

  test('components trade ids, and a drag in hand ends with the item that it began with', async () => {
    const page = await open();
    await lift(page, '#u');
    await set(page, { unkeyed: ['v', 'u'] });
    const order = () => [...document.querySelectorAll('#u, #v')].map(({ id }) => id);
    await eventually(page, order).toEqual(['v', 'u']);
    await expectText(page, '#u[data-dragging]', 'true false');
    await expectText(page, '#v', 'false false');
    await moveTo(page, '#t');
    await page.mouse.up();
    await expectLog(page, ['t one takes u one', 'u ends move one']);
    await expectRegistered(page, ALL);
  });

  test.each([
    ['a source', '#s', '#t', ['leave t', 's ends none one']],
    ['a row', '#a', '#y', []],
  ])(
    'unmounting all while %s is in hand ends it once, and leaves nothing',
    async (_, from, to, calls) => {
      const page = await open({ hasPreview: true });
      await lift(page, from);
      await moveTo(page, to);
      await eventually(page, () => log.splice(0)).toEqual(['preview mounts']);
      await set(page, { isMounted: false });
      await frames(page);
      await page.mouse.up();
      await eventually(page, () => log.toSorted()).toEqual([...calls, 'preview unmounts'].sort());
      const left = () => [...document.body.children].map(({ localName }) => localName);
      await eventually(page, left).toEqual(['div', 'script']);
      await expectRegistered(page, { sources: [], targets: [] });
      expect(await page.evaluate(() => subscriptions())).toBe(0);
    },
  );
}
