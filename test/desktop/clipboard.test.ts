import { describe, expect, test } from 'vitest';
import { eventually, expectLog } from '../browser/dom/scene';
import { expectCut, SCENE } from '../browser/native/clipboard';
import { useDesktop } from './support/use-desktop';

async function pressOn(page, selector, chord) {
  await page.evaluate((at) => $(at).focus(), selector);
  await page.keyboard.press(chord);
}

function setUp() {
  enableClipboard({ host });
  item('#s');
  zone('#t', card, { receive: slowly });
  const keep = async ([{ file }]) => log.push((await createImageBitmap(file)).width);
  const accepts = [acceptFiles({ types: ['image/*'] }, keep), accept(text, (it) => log.push(it))];
  zone('#t2', files, { accepts });
}

const expectLast = (page, call) => eventually(page, () => log.at(-1)).toBe(call);

describe.each(['chromium', 'firefox', 'webkit'])("the system's clipboard in %s", (browser) => {
  const desktop = useDesktop(browser, new URL('../browser/native/page.ts', import.meta.url));

  test("takes a GTK program's text, which replaces a cut", async () => {
    const page = await desktop.open(SCENE, setUp);
    await pressOn(page, '#s', 'Control+x');
    await expectCut(page, 's');
    await desktop.startPeer({ copies: 'Tea' });
    await pressOn(page, '#t2', 'Control+v');
    await expectLog(page, ['enter t2', 'Tea']);
    await expectCut(page);
  });

  // WebKitGTK gives a page no files.
  if (browser !== 'webkit') {
    test("takes a GTK program's picture as a file", async () => {
      const page = await desktop.open(SCENE, setUp);
      await desktop.startPeer({ copies: 'picture' });
      await pressOn(page, '#t2', 'Control+v');
      await expectLast(page, 64);
    });
  }

  test('moves a cut to another tab once that has saved it, and only once', async () => {
    const here = await desktop.open(SCENE, setUp);
    await pressOn(here, '#s', 'Control+x');
    await expectCut(here, 's');
    const there = await desktop.openTab(here, SCENE, setUp);
    await pressOn(there, '#t', 'Control+v');
    await expectLast(there, 't takes move');
    await there.evaluate(() => save.reject(new Error('full')));
    await expectLast(here, 'end error threw');
    await there.evaluate(() => log.splice(0));
    await pressOn(there, '#t', 'Control+v');
    await expectLast(there, 't takes move');
    await there.evaluate(() => save.resolve());
    await expectLast(here, 'end move taken');
    await pressOn(there, '#t', 'Control+v');
    await expectLast(there, 't takes copy');
    expect(await there.evaluate(() => taken)).toEqual({ title: 'Milk' });
    await desktop.quitBrowser();
  });
});

describe('the clipboard with Orca', () => {
  const entry = new URL('../browser/native/page.ts', import.meta.url);
  const desktop = useDesktop('chromium', entry, { orca: true });

  test('speaks a cut and its paste, in browse mode', async () => {
    await desktop.open(`<h1>Shop</h1>${SCENE}`, () => {
      enableClipboard({ host });
      item('#s');
      zone('#t', card);
    });
    await desktop.orca.press('Tab', 'Milk');
    await desktop.orca.press('Control+x', 'Cut Milk');
    await desktop.orca.press('Tab', 'Bag');
    await desktop.orca.press('Control+v', 'Pasted in Bag');
  });
});
