import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { buildApp } from '../../frameworks/build';
import { eventually } from '../dom/scene';
import { serve } from '../support/serve';

const STYLE = `body{margin:0} main{display:flex;gap:20px;height:300px} main>*{width:100px;margin:0;padding:0}
  main :is(p,div,li){display:block;height:40px;margin:0 0 10px;background:#ddd}
  aside{overflow:auto} aside>*{display:flex} aside :is(p,div){flex:1;overflow:hidden}
  test-app,test-source,test-target{display:contents}`;

/** A point that is over nothing. */
export const NOWHERE = [400, 500];

export const expectText = (page, selector, text) =>
  eventually(page, (it) => document.querySelector(it)?.textContent.trim(), selector).toBe(text);

export const set = (page, changes) => page.evaluate((changes) => set(changes), changes);

/** Builds one framework's app for the enclosing suite. A test fails if the app warns of anything. */
export function useApp(framework, visit) {
  const running = {};
  beforeAll(async () => {
    running.server = await serve();
    running.script = running.server.add(await buildApp(framework, 'client'), 'text/javascript');
  });
  afterAll(() => running.server?.close());

  /** A page that has the app's script, and has not started it. */
  async function load({ html = '', head = '' } = {}) {
    const page = await visit(
      running.server.add(`<!doctype html><style>${STYLE}</style>${head}
        <div id="root">${html}</div><script src="${running.script}"></script>`),
    );
    const warnings = [];
    onTestFinished(() => expect(warnings).toEqual([]));
    page.on('console', (message) => {
      if (/warn|error/.test(message.type())) warnings.push(message.text());
    });
    return page;
  }

  async function open(state = {}) {
    const page = await load();
    await page.evaluate((state) => begin(state), state);
    await page.waitForSelector('#s[tabindex]');
    return page;
  }
  return { load, open };
}
