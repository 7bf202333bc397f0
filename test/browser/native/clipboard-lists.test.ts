import { describe, it } from 'vitest';
import { BROWSERS, eventually, expectLog } from '../dom/scene';
import { expectLists } from '../sortable/scene';
import { useBrowser } from '../support/use-browser';
import { copy, cut, expectCut, expectSaid, paste } from './clipboard';

const HTML = '<div class="list" id="A"></div><div class="list" id="B" tabindex="0"></div>';

describe.each(BROWSERS)('the clipboard and lists in %s', (browser) => {
  const tools = useBrowser(browser, new URL('./lists.page.ts', import.meta.url));
  async function open(options = '') {
    const page = await tools.open(HTML);
    await page.evaluate(`mount({ A: [...'abc'], B: [...'xy'] }, { ${options} })`);
    return page;
  }

  it('moves a row to the focused row of another list, and copies one to the end', async () => {
    const page = await open();
    await cut(page, '#b');
    await expectCut(page, 'b');
    await paste(page, '#y');
    await expectLists(page, 'ac', 'xby');
    await expectSaid(page, 'Pasted in B, position 2 of 3.');
    await expectCut(page);
    await copy(page, '#a');
    await paste(page, '#B');
    await expectLists(page, 'ac', 'xbya2');
    await expectLog(page, ['move b from A to B 1', 'copy a from A to B 3']);
  });

  it('reorders a list with no format, and keeps the focus', async () => {
    const page = await open('format: undefined');
    await cut(page, '#a');
    await paste(page, '#c');
    await expectLists(page, 'bca', 'xy');
    await eventually(page, () => document.activeElement.id).toBe('c');
  });

  it('moves the rows that were selected at the cut, once they are saved', async () => {
    const page = await open('isSlow: true, isSelected: (item) => selected.includes(item)');
    await page.evaluate(() => Object.assign(window, { selected: ['a', 'c'] }).length);
    await cut(page, '#a');
    await expectCut(page, 'a', 'c');
    await expectSaid(page, 'Cut 2 items. Paste to move, or press Escape to cancel.');
    await page.evaluate(() => selected.splice(0, 2, 'a', 'b'));
    await paste(page, '#x');
    await eventually(page, () => saves.length).toBe(1);
    await page.evaluate(() => saves[0].resolve());
    await expectLists(page, 'b', 'acxy');
  });

  it('keeps a row whose save fails', async () => {
    const page = await open('isSlow: true, onEnd: ({ result }) => log.push(result)');
    await cut(page, '#a');
    await paste(page, '#x');
    await eventually(page, () => saves.length).toBe(1);
    await page.evaluate(() => saves[0].reject(new Error('full')));
    await expectLog(page, ['move a from A to B 0', 'error']);
    await expectLists(page, 'abc', 'xy');
    await expectCut(page, 'a');
  });

  it('marks a row that is rendered anew, and moves one whose list has gone', async () => {
    const page = await open();
    await cut(page, '#b');
    await page.evaluate(() => $('#b').remove() ?? render());
    await expectCut(page, 'b');
    await page.evaluate(() => handles.A.remove());
    await paste(page, '#x');
    await expectLists(page, 'ac', 'bxy');
  });

  // A headless Firefox's clipboard holds only text. test/desktop has a cut between its windows.
  if (browser === 'chromium')
    it('moves a row to a list in another window', async () => {
      const here = await open('onRemove: ({ items }) => log.push("remove " + items)');
      const there = await open('isSlow: true');
      await there.evaluate(() => {
        lists = { ...lists, A: [] };
        render();
      });
      await cut(here, '#b');
      await paste(there, '#y');
      await eventually(there, () => saves.length).toBe(1);
      await expectLog(here, []);
      await there.evaluate(() => saves[0].resolve());
      await expectLists(there, '', 'xby');
      await expectLog(here, ['remove b']);
    });

  it('moves a folder of a tree with all that is in it', async () => {
    const page = await tools.open('<div id="T"></div>');
    await page.evaluate(() => {
      const shape = { children: (item) => item.children, isOpen: () => true };
      window.roots = [{ id: 'f', children: [{ id: 'a' }] }, { id: 'b' }, { id: 'c' }];
      const draw = () => {
        const rows = treeRows(roots, shape).map(({ item: { id } }) => `<p id="${id}">${id}</p>`);
        $('#T').innerHTML = rows.join('');
      };
      draw();
      tree($('#T'), {
        ...shape,
        items: () => roots,
        onChange(change) {
          roots = applyTree(roots, change);
          draw();
        },
      });
    });
    await cut(page, '#f');
    await paste(page, '#c');
    await eventually(page, () => $('#T').textContent).toBe('bcfa');
  });

  it('moves what a movable element offers, and leaves one with no offers alone', async () => {
    const page = await open();
    await page.evaluate(() => {
      document.body.insertAdjacentHTML('beforeend', '<p id="m">m</p><p id="n">n</p>');
      const options = { position: { x: 0, y: 0 }, onChange: () => log.push('placed') };
      const onRemove = () => log.push('removed');
      movable($('#m'), { ...options, id: 'm', offers: [offer(format, ['z'])], onRemove });
      movable($('#n'), options);
    });
    await cut(page, '#m');
    await cut(page, '#n');
    await expectCut(page, 'm');
    await paste(page, '#x');
    await expectLog(page, ['move z from m to B 0', 'removed']);
  });
});
