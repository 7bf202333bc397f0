import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import { createBrowser } from './browser';
import { startDisplay } from './display';
import { startGtkPeer } from './gtk-peer';
import { createInput } from './input';
import { ORCA_TURN, startOrca } from './orca';
import { createPage } from './page';
import { createSession } from './session';
import { startSite } from './site';
import { until } from './until';

// A test may have to start a browser.
vi.setConfig({ testTimeout: 120_000 });

/**
 * Runs a private desktop for the enclosing suite, with `chromium`, `firefox` or `webkit` on it. Its
 * pages load `entry`. A test fails if one of them threw.
 *
 * @example
 * const desktop = useDesktop('firefox', new URL('./page.ts', import.meta.url), { orca: true });
 * test('names the button', async () => {
 *   await desktop.open('<h1>Shop</h1><button>Buy</button>');
 *   await desktop.orca.press('Tab', 'Buy push button');
 * });
 */
export function useDesktop(browserName, entry: URL, { orca = false } = {}) {
  const peers = [];
  let session = null;
  let input = null;
  let site = null;
  let browser = null;

  const desktop = {
    /** With the `orca` option, the screen reader: see orca.ts. */
    orca: undefined,
    /** Shows a page, and runs `setUp` in it. Orca has then read it, and is at its top. */
    async open(html, setUp = () => {}, ...args) {
      // Orca misses the load of a page that comes with its browser's window.
      if (orca && !browser.isRunning()) await browser.show(site.publish('<p>Starting'));
      const published = site.publish(html);
      const page = createPage(await browser.show(published), input);
      await page.evaluate(setUp, ...args);
      await desktop.orca?.hear(`Finished loading ${published.title}`);
      return page;
    },
    /** Has a page open another in a new tab, which takes the focus. Only keys reach it. */
    async openTab(opener, html, setUp) {
      const { url, link } = site.publish(html);
      await opener.evaluate((to) => {
        // A browser lets a page open a tab only in answer to the user.
        addEventListener('keyup', ({ key }) => key === 'n' && open(to, '', 'noopener'));
      }, url);
      await input.keyboard.press('n');
      const evaluate = await until('the new tab', link);
      await until('the new tab to have the focus', () => evaluate(() => document.hasFocus()));
      await evaluate(setUp);
      return { evaluate, keyboard: input.keyboard };
    },
    /** Starts a GTK program, which lasts until the end of the test. */
    async startPeer(options) {
      peers.push(await startGtkPeer(session, input.mouse, options));
      return peers.at(-1);
    },
    /** The next `open` starts a new browser. */
    quitBrowser: () => browser.quit(),
    /** Writes a file that lasts as long as the desktop, and returns its path. */
    write: (name, content) => session.write(name, content),
    screenshot: (path) => session.run('scrot', '--overwrite', '--pointer', path),
  };

  beforeAll(async () => {
    session = createSession();
    input = createInput(session);
    browser = createBrowser(browserName, session, input.mouse);
    site = await startSite(entry);
    await startDisplay(session);
    if (orca) desktop.orca = await startOrca(session, input.keyboard);
    else session.env.NO_AT_BRIDGE = '1';
  }, ORCA_TURN + 180_000);

  afterEach(async ({ task }) => {
    for (const peer of peers.splice(0)) await peer.stop();
    if (task.result?.state === 'fail') {
      await input.release();
      await browser.quit();
    }
    expect(site.thrown.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    site?.close();
    await session?.close();
  });

  return desktop;
}
