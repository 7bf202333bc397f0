import { expect, test } from 'vitest';
import { eventually, expectLog } from '../dom/scene';
import { drag, frames, lift, moveTo, pause, pointOf, press } from '../support/input';
import { expectText, set } from './use-app';

const effectOf = (selector) => document.querySelector(selector).dataset.dropEffect ?? null;

/** Two ways to bring `s` over `t` and leave it there. Each gives a function that drops. */
const HOVERS = {
  async pointer(page) {
    await lift(page, '#s');
    await moveTo(page, '#t');
    return () => page.mouse.up();
  },
  async keyboard(page) {
    await page.focus('#s');
    await press(page, 'Space', 'ArrowDown');
    return () => press(page, 'Space');
  },
};

export function optionTests(open) {
  test('callbacks are the latest, before a drag, during it and while its drop waits', async () => {
    const page = await open({ isSlow: true });
    await set(page, { word: 'two' });
    await lift(page, '#s');
    await moveTo(page, '#t');
    await set(page, { word: 'three' });
    await frames(page);
    await page.mouse.up();
    await expectText(page, '#s', 'false true');
    await set(page, { word: 'four' });
    await frames(page);
    await page.evaluate(() => saves[0]());
    await expectLog(page, ['t three takes s two', 's ends move four']);
    await expectText(page, '#s', 'false false');
  });

  test('any option of the host is passed on, and goes when it is no longer given', async () => {
    const page = await open();
    const [x, y] = await pointOf(page, '#t');
    await set(page, { forSources: { disabled: true }, forTargets: { reach: 60 } });
    await page.waitForSelector('#s:not([tabindex])');
    await drag(page, '#s', '#t');
    await set(page, { forSources: {} });
    await page.waitForSelector('#s[tabindex]');
    await drag(page, '#s', [x, y + 50]);
    await expectLog(page, ['t one takes s one', 's ends move one']);
  });

  test('a list has the latest items and the latest onChange', async () => {
    const page = await open();
    await lift(page, '#a');
    await moveTo(page, '#y');
    await set(page, { word: 'two', lists: { A: ['c', 'a'], B: ['z', 'x', 'y'] } });
    await expectText(page, '#B', 'zxy');
    await page.mouse.up();
    await expectLog(page, ['B two takes a at 1']);
    await expectText(page, '#A', 'c');
    await expectText(page, '#B', 'zaxy');
  });

  const CHANGES = [
    ['accepts', { takesText: false }, { takesText: true }, 'false none'],
    ['the state that canAccept reads', { isOpen: false }, { isOpen: true }, 'false none'],
    ['an onOver that comes and goes', { refuses: true }, { refuses: false }, 'true none'],
  ];
  for (const [by, hover] of Object.entries(HOVERS)) {
    test.each(CHANGES)(`under a still ${by}, the drop follows %s`, async (_, off, on, refused) => {
      const page = await open();
      const drop = await hover(page);
      for (const [changes, text] of [
        [off, refused],
        [on, 'true move'],
        [off, refused],
      ]) {
        // Until the page is quiet, so that nothing else can be the cause.
        await pause(80);
        await set(page, changes);
        await expectText(page, '#t', text);
      }
      await drop();
      await eventually(page, () => log.at(-1)).toBe('s ends none one');
    });
  }

  test('a canAccept that comes to throw ends the drag, and not the app', async () => {
    const page = await open();
    await HOVERS.keyboard(page);
    await set(page, { isBroken: true });
    await expectLog(page, ['leave t', 's ends error one']);
    await expectText(page, '#t', 'false none');
  });

  test('a list follows the state that canDrop reads', async () => {
    const page = await open();
    await page.focus('#a');
    await press(page, 'Space', 'ArrowRight');
    for (const isOpen of [false, true]) {
      await set(page, { isOpen });
      await eventually(page, effectOf, '#B').toBe(isOpen ? 'move' : 'none');
    }
  });

  test('an onOver that sets state comes to rest', async () => {
    const page = await open({ followsHover: true });
    const hovers = () => page.$eval('main', (main) => Number(main.dataset.hovers));
    await HOVERS.pointer(page);
    await expectText(page, '#t', 'true move');
    await pause(300);
    const settled = await hovers();
    await pause(300);
    expect(await hovers()).toBe(settled);
    expect(settled).toBeGreaterThan(0);
    expect(settled).toBeLessThan(10);
    await page.mouse.up();
    await expectLog(page, ['t one takes s one', 's ends move one']);
  });

  test('one element is a source and a target, through a ref made at each render', async () => {
    const page = await open();
    await drag(page, '#s', '#both');
    await expectLog(page, ['both one takes s one', 's ends move one']);
    await page.focus('#both');
    await press(page, 'Space');
    await expectText(page, '#both', 'true false');
    expect(await page.evaluate(() => document.activeElement.id)).toBe('both');
  });
}
