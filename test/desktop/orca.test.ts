import { describe, expect, test } from 'vitest';
import { useDesktop } from './support/use-desktop';

const KEYS = 'Arrow keys choose a place. Space drops, Escape cancels.';
const BOARD = `<h1>Board</h1><div style="display:flex;gap:40px">
  <ul id="Todo"><li id="Milk">Milk<li id="Eggs">Eggs<li id="Tea">Tea</ul>
  <ul id="Done"><li id="Rice">Rice</ul></div><p>The end`;
const TARGETS = '<p class="target" id="t">Bag<p class="target" id="t2">Box';

/** Waits for all of some phrases, in any order. */
const all = (...phrases) => new RegExp(phrases.map((phrase) => `(?=.*${phrase})`).join(''));

describe.each(['chromium', 'firefox'])('Orca in %s', (browser) => {
  const desktop = useDesktop(browser, new URL('./orca.page.ts', import.meta.url), { orca: true });

  test('a drag between plain elements, with a choice of effect, and a cancel', async () => {
    const { orca } = desktop;
    const source = '<div class="source" id="s"><span aria-hidden="true">⠿</span> Milk</div>';
    const page = await desktop.open(`<h1>Shop</h1>${source}${TARGETS}`, () => wire());
    await orca.press('Tab', /Milk\.? Press Space to lift/);
    await orca.press('Space', all('Lifted Milk', KEYS, 'C, M or L', 'Focus mode'));
    await orca.press('ArrowDown', 'Move to Bag');
    await orca.press('c', 'Copy to Bag');
    await orca.press('Space', all('Copied Milk to Bag', 'Browse mode'));
    await orca.press('Enter', all('Lifted Milk', 'Focus mode'));
    await orca.press('Escape', all('Cancelled. Milk stays where it was', 'Browse mode'));
    expect(await page.evaluate(() => [document.activeElement.id, ...log])).toEqual([
      's',
      ...['start s', 'enter t', 't takes s', 'end copy taken', 'start s', 'end cancel escape'],
    ]);
  });

  test('a sort, and a move across a board', async () => {
    const { orca } = desktop;
    const page = await desktop.open(BOARD, () =>
      mount({ Todo: ['Milk', 'Eggs', 'Tea'], Done: ['Rice'] }),
    );
    await orca.press('Tab', 'Press Space to lift');
    await orca.press('Space', all('Lifted Milk', KEYS, 'Focus mode'));
    await orca.press('ArrowDown', 'Move to Todo, position 2 of 3');
    await orca.press('Space', all('Moved Milk to Todo, position 2 of 3', 'Browse mode'));
    await orca.press('Space', all('Lifted Milk', 'Focus mode'));
    await orca.press('ArrowRight', 'Move to Done');
    await orca.press('Space', all('Moved Milk to Done', 'Browse mode'));
    expect(await page.evaluate(() => [document.activeElement.id, lists.Todo])).toEqual([
      'Milk',
      ['Eggs', 'Tea'],
    ]);
  });

  test('a move in a tree, and of a note on a board', async () => {
    const { orca } = desktop;
    const html = `<h1>Files</h1><ul aria-label="Files"><li>Photos<li>Beach<li id="cat">Cat</ul>
      <div id="note" style="width:80px">Note</div><p>The end`;
    const page = await desktop.open(html, () => {
      const items = [{ id: 'photos', children: [{ id: 'beach' }] }, { id: 'cat' }];
      tree($('ul'), { items, onChange: ({ parent }) => log.push(parent.id) });
      movable($('#note'), { position: { x: 0, y: 0 }, onChange: ({ x }) => log.push(x) });
    });
    for (const name of ['Photos', 'Beach', 'Cat']) await orca.press('Tab', name);
    await orca.press('Space', all('Lifted Cat', 'Focus mode'));
    await orca.press('ArrowRight', 'Move to Photos, level 2, position 2 of 2');
    await orca.press('Space', all('Moved Cat to Photos', 'Browse mode'));
    await orca.press('Tab', 'Note');
    await orca.press('Space', all('Lifted Note', 'Focus mode'));
    await orca.press('ArrowRight', /Move to .*10/);
    await orca.press('Space', all('Moved Note', 'Browse mode'));
    expect(await page.evaluate(() => log)).toEqual(['photos', 10]);
  });

  test("a screen reader's click lifts a button in a dialog, and keys go on from there", async () => {
    const { orca } = desktop;
    const source = `<button class="source" id="s" onclick="log.push('click')">Milk</button>`;
    const page = await desktop.open(
      `<dialog><button>Close</button>${source}${TARGETS}</dialog>`,
      () => wire(),
    );
    await page.evaluate(() => $('dialog').showModal());
    await orca.hear('Close');
    await orca.activate('s', all('Lifted Milk', KEYS, 'Focus mode'));
    await orca.press('ArrowDown', 'Move to Bag');
    await orca.press('Space', all('Moved Milk to Bag', 'Browse mode'));
    expect(await page.evaluate(() => [document.activeElement.id, ...log])).toEqual([
      's',
      ...['start s', 'enter t', 't takes s', 'end move taken'],
    ]);
  });
});
