import { describe, expect, test } from 'vitest';
import { BASIC, box, eventually, expectLog } from '../browser/dom/scene';
import { drag, moveTo, pointOf } from '../browser/support/input';
import { until } from './support/until';
import { useDesktop } from './support/use-desktop';

const COPIED = ['enter t', 't takes copy', 'outside copy taken'];
const MILK = { 'text/plain': 'Milk', UTF8_STRING: 'Milk' };
const PICTURE = '<img id="picture" alt="" style="position:absolute;top:300px">';

/** Starts the browser's own drag, and holds it. */
async function pickUp(page, where) {
  const [x, y] = await pointOf(page, where);
  await moveTo(page, where);
  await page.evaluate(() => {
    window.isDragging = false;
    addEventListener('dragover', () => Object.assign(window, { isDragging: true }), true);
  });
  await page.mouse.down();
  // Firefox sends no `dragover` while the mouse is still.
  await until('the drag to start', async () => {
    for (const shift of [30, 40]) await moveTo(page, [x + shift, y], 2);
    return page.evaluate(() => isDragging);
  });
}

/** Releases on the target, once the answer to a move over it has had a move to go back with. */
async function dropOnTarget(page) {
  await moveTo(page, [320, 40], 3);
  await eventually(page, () => log.at(-1)).toBe('enter t');
  await moveTo(page, '#t', 3);
  await page.mouse.up();
}

/** The source's last call. The page's clock is wound past the wait for another window's word. */
const ending = () => {
  clock.increment(100);
  return log.at(-1);
};

describe.each(['chromium', 'firefox', 'webkit'])('real drags in %s', (browser) => {
  const desktop = useDesktop(browser, new URL('../browser/native/page.ts', import.meta.url));
  async function open(setUp, html = BASIC) {
    const page = await desktop.open(html, () => void enable());
    await page.evaluate(setUp);
    return page;
  }

  test('takes text from a GTK program once, and as a copy', async () => {
    const page = await open(() => zone('#t', text));
    const peer = await desktop.startPeer({ offers: MILK });
    await peer.lift();
    await dropOnTarget(page);
    expect(await peer.waitFor('ended')).toMatchObject({ action: 'copy' });
    await expectLog(page, COPIED);
    expect([await page.evaluate(() => taken), peer.find('deleted')]).toEqual(['Milk', undefined]);
  });

  async function liftFile() {
    const link = `file://${desktop.write('list.txt', 'Milk')}\r\n`;
    const peer = await desktop.startPeer({ offers: { 'text/uri-list': link } });
    await peer.lift();
    return peer;
  }

  if (browser === 'webkit') {
    test('is given no file by a GTK program, and keeps the browser from opening it', async () => {
      const page = await open(() => zone('#t'));
      const peer = await liftFile();
      await moveTo(page, [320, 40], 3);
      await moveTo(page, '#t', 3);
      await page.mouse.up();
      expect(await peer.waitFor('ended')).toMatchObject({ action: 'none' });
      await expectLog(page, ['outside cancel pointer-lost']);
    });
  } else {
    test('takes a file from a GTK program', async () => {
      const page = await open(() => zone('#t'));
      await liftFile();
      await dropOnTarget(page);
      await expectLog(page, COPIED);
      const read = async () => [taken[0].path, await taken[0].file.text()];
      expect(await page.evaluate(read)).toEqual(['list.txt', 'Milk']);
    });
  }

  test('gives a GTK program text and no custom format, and keeps its own data', async () => {
    const page = await open(() =>
      item('#s', { offers: [offer(card, { title: 'Milk' }), offer(text, 'Milk')] }),
    );
    const peer = await desktop.startPeer({ accepts: ['application/x-card', 'UTF8_STRING'] });
    await pickUp(page, '#s');
    expect(await peer.hover()).not.toContain('application/x-card');
    await page.mouse.up();
    expect(await peer.waitFor('took')).toMatchObject({ text: 'Milk', action: 'move' });
    const result = browser === 'chromium' ? 'none' : 'copy';
    await eventually(page, ending).toMatch(`end ${result}`);
  });

  test('is shown no custom format of a GTK program', async () => {
    const page = await open(() =>
      zone('#t', text, { receive: (_, { formats }) => Object.assign(window, { formats }) }),
    );
    const peer = await desktop.startPeer({ offers: { 'application/x-card': '{}', ...MILK } });
    await peer.lift();
    await dropOnTarget(page);
    await expectLog(page, COPIED);
    expect(await page.evaluate(() => formats.map(({ name }) => name))).toEqual(['text/plain']);
  });

  test("tells the page's own picture from a file", async () => {
    const page = await open(() => {
      const canvas = document.createElement('canvas');
      canvas.getContext('2d').fillRect(0, 0, 300, 150);
      $('#picture').src = canvas.toDataURL();
      zone('#t', draggedElement);
    }, BASIC + PICTURE);
    await eventually(page, () => $('#picture').width).toBe(300);
    await pickUp(page, '#picture');
    await dropOnTarget(page);
    await expectLog(page, COPIED);
    expect(await page.evaluate(() => taken.id)).toBe('picture');
  });

  test('moves a native source within the page, and lifts the next source', async () => {
    const page = await open(
      () => {
        item('#s');
        item('#s2', { native: false });
        zone('#t', card);
      },
      BASIC + box('s2', [20, 200]),
    );
    const moved = (id) => [`start ${id}`, 'enter t', 't takes move', 'end move taken'];
    await pickUp(page, '#s');
    await dropOnTarget(page);
    await expectLog(page, moved('s'));
    await drag(page, '#s2', '#t');
    await expectLog(page, [...moved('s'), ...moved('s2')]);
  });
});
