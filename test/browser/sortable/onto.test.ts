import { describe, expect, test } from 'vitest';
import { announced, BROWSERS, eventually, expectLog } from '../dom/scene';
import { drag, lift, moveTo, press } from '../support/input';
import { expectLists, expectSeen, stacked, stillness, useLists } from './scene';

const marked = () => $('[data-drop-on]')?.id ?? null;

/** Capitals take drops, and what they take is removed from its list. */
function takeDropsOnCapitals() {
  for (const [list, handle] of Object.entries(handles)) {
    handle.update({
      canDropOn: (item) => /[A-Z]/.test(item),
      onDropOn(item, { items }) {
        log.push(`${items} on ${item}`);
        return (
          (window.isSlow && new Promise((resolve, reject) => saves.push({ resolve, reject }))) ||
          undefined
        );
      },
      onRemove(change) {
        lists[list] = applySort(lists[list], change, { list });
        render();
      },
    });
  }
}

describe.each(BROWSERS)('other ways to drop on a list, in %s', (browser) => {
  const open = useLists(browser);

  async function byKeys(page, id, ...keys) {
    await page.focus(`#${id}`);
    await press(page, 'Space', ...keys);
  }

  test('the middle of a row takes the drop, and its edges sort', async () => {
    const page = await open({ A: 'aFc' });
    await page.evaluate(takeDropsOnCapitals);
    await lift(page, '#a');
    await moveTo(page, [50, 78], 8);
    expect(await page.evaluate(marked)).toBe('F');
    await expectSeen(page, stacked(0, 'a', 'F', 'c'));
    await moveTo(page, [50, 85]);
    await expectSeen(page, stacked(0, 'F', 'a', 'c'));
    expect(await page.evaluate(marked)).toBe(null);
    await moveTo(page, [50, 20], 8);
    await page.mouse.up();
    await expectLog(page, ['a on F']);
    await expectLists(page, 'Fc');
  });

  test('an item is out of sight while a row saves it, and comes back if that fails', async () => {
    const page = await open({ A: 'aFc' });
    await page.evaluate(takeDropsOnCapitals);
    await page.evaluate(() => {
      window.isSlow = true;
      handles.A.update({ onEnd: ({ result }) => log.push(result) });
    });
    await drag(page, '#a', '#F');
    await expectSeen(page, stacked(0, 'F', 'c'));
    await page.evaluate(() => saves[0].reject());
    await expectSeen(page, stacked(0, 'a', 'F', 'c'));
    await expectLog(page, ['a on F', 'error']);
  });

  test('keys stop on such a row between the places around it', async () => {
    const page = await open({ A: 'aFc' });
    await page.evaluate(takeDropsOnCapitals);
    await byKeys(page, 'a', 'ArrowDown');
    await eventually(page, announced).toContain('Move to F.');
    await press(page, 'ArrowDown');
    await eventually(page, announced).toBe('Move to A, position 2 of 3.');
    await press(page, 'ArrowUp', 'Space');
    await expectLists(page, 'Fc');
  });

  test('with reorder: false items come and go, and only rows take its own', async () => {
    const page = await open({ A: 'abF', B: 'xy' }, { reorder: false });
    await drag(page, '#a', [50, 85]);
    await lift(page, '#x');
    await moveTo(page, [50, 5]);
    await expectSeen(page, { ...stacked(0, 'a', 'b', 'F'), ...stacked(200, 'x', 'y') });
    await page.mouse.up();
    await expectLog(page, ['move x from B to A 3']);
    await page.evaluate(takeDropsOnCapitals);
    await stillness(page);
    await drag(page, '#a', [50, 102]);
    await expectLists(page, 'bFx', 'y');
    await byKeys(page, 'x', 'ArrowUp', 'Space');
    await expectLists(page, 'bF', 'y');
  });

  test('a swap is shown, held while it saves, and made by keys too', async () => {
    const page = await open({ A: 'abcd' }, { reorder: 'swap', isSlow: true });
    await lift(page, '#a');
    await moveTo(page, [50, 120], 6);
    await expectSeen(page, stacked(0, 'c', 'b', 'a', 'd'));
    await page.mouse.up();
    await eventually(page, () => saves.length).toBe(1);
    await expectSeen(page, stacked(0, 'c', 'b', 'a', 'd'));
    await page.evaluate(() => saves[0].resolve());
    await expectLists(page, 'cbad');
    await expectSeen(page, stacked(0, 'c', 'b', 'a', 'd'));
    await byKeys(page, 'd', 'ArrowUp', 'ArrowUp', 'Space');
    await page.evaluate(() => saves[1].resolve());
    await expectLists(page, 'cdab');
  });

  test('two lists that both swap exchange items, and another only gives its item', async () => {
    const page = await open({ A: 'ab', B: 'xy' }, { reorder: 'swap' });
    await lift(page, '#a');
    await moveTo(page, '#y');
    await expectSeen(page, { ...stacked(0, '(y)', 'b'), ...stacked(200, 'x', '(a)') });
    await page.mouse.up();
    await expectLists(page, 'yb', 'xa');
    await expectSeen(page, { ...stacked(0, 'y', 'b'), ...stacked(200, 'x', 'a') });
    await page.evaluate(() => handles.A.update({ reorder: true }));
    await drag(page, '#b', [250, 5]);
    await expectLists(page, 'y', 'bxa');
  });

  test('a pinned item keeps its index while others pass it, and cannot be lifted', async () => {
    const page = await open({ A: 'aPbc', B: 'x' });
    await page.evaluate(() => {
      const isPinned = (item) => item === 'P';
      function onChange(change) {
        log.push(change.index);
        window.lists = applySort(lists, change, { isPinned });
        render();
      }
      handles.A.update({ isPinned, onChange });
    });
    await drag(page, '#P', [50, 185]);
    await lift(page, '#a');
    await moveTo(page, [50, 130], 8);
    await expectSeen(page, { ...stacked(0, 'b', 'P', 'a', 'c'), x: [200, 0] });
    await page.mouse.up();
    await expectLists(page, 'bPac', 'x');
    await byKeys(page, 'c', 'ArrowUp', 'ArrowUp');
    await eventually(page, announced).toContain('position 1 of 4');
    await press(page, 'Space');
    await expectLists(page, 'cPba', 'x');
    await lift(page, '#x');
    await moveTo(page, [50, 5]);
    await expectSeen(page, stacked(0, '(x)', 'P', 'c', 'b', 'a'));
    await page.mouse.up();
    await expectLists(page, 'xPcba', '');
    await expectLog(page, [2, 0, 0]);
  });

  test('another format is dropped at a position, or on a row', async () => {
    const page = await open({ A: 'abF' }, { html: '<p id="s" style="margin-left:400px">note</p>' });
    await page.evaluate(takeDropsOnCapitals);
    await page.evaluate(() => {
      draggable($('#s'), { offers: [offer(text, 'n')] });
      const receive = (value, { index, change, onto }) =>
        log.push([value, index, change.before ?? onto]);
      handles.A.update({ indicator: 'line', accepts: [accept(text, receive)] });
    });
    await drag(page, '#s', [50, 45]);
    await expectSeen(page, stacked(0, 'a', 'b', 'F'));
    await drag(page, '#s', [50, 120]);
    await expectLog(page, [
      ['n', 1, 'b'],
      ['n', -1, 'F'],
    ]);
  });
});
