import { beforeAll, expect, test } from 'vitest';
import { buildApp } from '../../frameworks/build';
import { renderOnServer } from '../../frameworks/render-on-server';
import { expectLog } from '../dom/scene';
import { drag } from '../support/input';
import { expectText } from './use-app';

export function serverTests(framework, load) {
  let rendered: Awaited<ReturnType<typeof renderOnServer>>;
  beforeAll(async () => {
    rendered = await renderOnServer(await buildApp(framework, 'server'));
  });

  test('importing starts nothing, and all is rendered at rest with no warning', () => {
    const { html, stderr, timers, globals } = rendered;
    // These are Vue's, Angular's and zone.js's own.
    const ours = globals.filter((name) => !/^(__|ng|Zone$)/.test(name));
    expect({ stderr, timers, ours }).toEqual({
      stderr: '',
      timers: framework.ownTimers ?? [],
      ours: [],
    });
    for (const text of ['false false', 'false none', 'idle']) expect(html).toContain(text);
  });

  test("hydration warns of nothing, and the server's own elements can be dragged", async () => {
    const page = await load(rendered);
    expect(await page.evaluate(() => version)).toMatch(framework.version);
    const served = await page.evaluateHandle(() => [...document.querySelectorAll('#root [id]')]);
    await page.evaluate(() => begin({}, true));
    await page.waitForSelector('#s[tabindex]');
    expect(await served.evaluate((all) => all.filter((it) => it.isConnected).length)).toBe(14);
    await drag(page, '#s', '#t');
    await drag(page, '#a', '#y');
    await expectLog(page, ['t one takes s one', 's ends move one', 'B one takes a at 1']);
    await expectText(page, '#B', 'xay');
  });
}
