import { describe, expect, test } from 'vitest';
import { BROWSERS, eventually, expectLog } from '../dom/scene';
import { lift, moveTo, pointOf, press } from '../support/input';
import { expectLists, expectSeen, stacked, stillness, useLists } from './scene';

const rectOf = (selector) => {
  const { x, y, width, height } = $(selector)?.getBoundingClientRect() ?? {};
  return [x, y, width, height].map(Math.round);
};
const STAND_IN = '[data-sort-stand-in] > *';

describe.each(BROWSERS)('what a list shows in %s', (browser) => {
  const open = useLists(browser);

  test('hidden rows keep their order, and take no room and no step', async () => {
    const page = await open({ A: 'abcd' }, { css: '#b{display:none}' });
    await page.focus('#a');
    await press(page, 'Space', 'ArrowDown');
    await expectSeen(page, stacked(0, 'c', 'a', 'd'));
    await press(page, 'ArrowUp', 'Space', 'Space', 'ArrowDown', 'ArrowDown', 'Space');
    await expectLog(page, ['move a from A to A 3']);
    await expectLists(page, 'bcda');
  });

  test('rows with no box of their own slide by their parts', async () => {
    const css = `#A{display:grid;grid:auto/50px 50px;gap:10px 0} #A>*{display:contents} i{height:40px}`;
    const page = await open({ A: 'abc' }, { css });
    await page.evaluate(() => {
      for (const row of $('#A').children) row.innerHTML = `<i>${row.id}</i><i>…</i>`;
    });
    await lift(page, '#a i');
    await moveTo(page, [20, 75]);
    await eventually(page, rectOf, '#b i + i').toEqual([50, 0, 50, 40]);
    await eventually(page, rectOf, '#a i').toEqual([0, 50, 50, 40]);
    expect(await page.$eval('[data-drag-preview]', (box) => box.textContent)).toContain('a');
    await page.mouse.up();
    await expectLists(page, 'bac');
  });

  test.each([
    ['after its cards', 'xy', [250, 85], { x: [200, 0], y: [200, 50], '(a)': [200, 100] }, 150],
    ['in an empty list', '', [250, 20], { '(a)': [200, 0] }, 50],
  ])('a footer makes way for a card that arrives %s', async (_, B, point, places, footer) => {
    const page = await open({ A: 'a', B }, { itemSelector: ':not(.footer)' });
    await page.evaluate(() => {
      for (const id of 'AB') {
        $(`#${id}`).insertAdjacentHTML('beforeend', `<div class="footer" id="add${id}">Add</div>`);
      }
    });
    await lift(page, '#a');
    await moveTo(page, point);
    await expectSeen(page, { ...places, addA: [0, 0], addB: [200, footer] });
    expect((await page.evaluate(rectOf, '#B'))[3]).toBeGreaterThanOrEqual(footer + 40);
  });

  test.each([
    ['at once', ''],
    ['by a transition', '.list>*{transition:height .2s}'],
  ])('rows that shrink %s when the drag begins slide by their new size', async (_, more) => {
    const css = `.list>*{height:100px} .list:has([data-dragging])>*{height:40px} ${more}`;
    const page = await open({ A: 'abcd' }, { css });
    await lift(page, [50, 10]);
    await stillness(page);
    await moveTo(page, [50, 125]);
    await expectSeen(page, stacked(0, 'b', 'c', 'a', 'd'));
  });

  test.each(['content-box', 'border-box'])(
    'a stretched %s list grows as it will',
    async (sizing) => {
      const css = `body{display:flex;gap:100px} .list{position:static;box-sizing:${sizing}} #c{height:10px}`;
      const page = await open({ A: 'abc', B: 'xy' }, { css });
      await lift(page, '#a');
      await moveTo(page, [250, 85]);
      await eventually(page, rectOf, '#B').toEqual([200, 0, 100, 150]);
    },
  );

  test('a card has the size that it will have in a narrower list', async () => {
    const css = '#A{width:190px} #B{width:60px} .list>*{height:auto;font:16px/20px monospace}';
    const page = await open({ A: 'a', B: 'x' }, { css });
    await page.evaluate(() => {
      $('#a').innerHTML = '<p style="margin:0">one two three</p>';
    });
    await lift(page, '#a');
    await moveTo(page, [230, 2]);
    await eventually(page, rectOf, STAND_IN).toEqual([200, 0, 60, 60]);
    await eventually(page, rectOf, `${STAND_IN} > *`).toEqual([200, 0, 60, 60]);
    await eventually(page, rectOf, '#x').toEqual([200, 70, 60, 20]);
  });

  test.each(['translate:0 Ypx', 'top:Ypx', 'transform:translateY(Ypx)'])(
    'rows that the app places by %s slide from there',
    async (rule) => {
      const places = [...'abc'].map((id, n) => `#${id}{${rule.replace(/Ypx/, `${n * 50}px`)}}`);
      const css = `#A{height:150px} .list>*{position:absolute;width:100px} ${places.join('')}`;
      const page = await open({ A: 'abc' }, { css });
      await lift(page, '#a');
      await moveTo(page, [50, 125]);
      await expectSeen(page, stacked(0, 'b', 'c', 'a'));
    },
  );

  test('measuring runs nothing twice, and leaves the page as it was', async () => {
    const page = await open({ A: 'abc' });
    await page.evaluate(() => {
      class Counted extends HTMLElement {
        constructor() {
          super();
          log.push('made');
        }
      }
      customElements.define('x-counted', Counted);
      $('#b').innerHTML = `<x-counted></x-counted><input type="radio" name="r" checked>
        <iframe hidden srcdoc="<script>parent.log.push('frame')</script>"></iframe>`;
    });
    await expectLog(page, ['made', 'frame']);
    await lift(page, '#a');
    await moveTo(page, [50, 125]);
    await expectSeen(page, stacked(0, 'b', 'c', 'a'));
    expect(await page.$$('.list')).toHaveLength(1);
    await press(page, 'Escape');
    await stillness(page);
    await expectLog(page, ['made', 'frame']);
    expect(await page.$eval('input', (radio) => radio.checked)).toBe(true);
  });

  test.each([3, 600])('the cells of %i rows slide with their columns', async (count) => {
    const cells = (tag, row) =>
      [...'abcd'].map((id) => `<${tag} id="${id}${row}" class="${id}">${id}`).join('');
    const body = Array.from({ length: count }, (_, n) => `<tr>${cells('td', n)}`).join('');
    const html = `<table style="border-spacing:8px"><thead><tr id="A">${cells('th', '')}<tbody>${body}</table>`;
    const page = await open({}, { html, css: 'th,td{padding:0;width:60px} .a{width:100px}' });
    await page.evaluate(() => mount({ A: [...'abcd'] }, { reach: $('table'), axis: 'x' }));
    const [x] = await pointOf(page, '#c');
    await lift(page, '#a');
    for (const step of [0, 4, 8]) await moveTo(page, [x + step, 70]);
    const lefts = (row) => [...'bcad'].map((id) => $(`#${id}${row}`).getBoundingClientRect().x);
    for (const row of ['', 2]) await eventually(page, lefts, row).toEqual([8, 76, 144, 252]);
    await page.mouse.up();
    await expectLog(page, ['move a from A to A 2']);
  });

  test('chips of mixed widths do not go back and forth under a trembling hand', async () => {
    const css = `#A{display:flex;flex-wrap:wrap;gap:10px;width:250px} .list>*{width:50px;margin:0}
      #a{width:220px}`;
    const page = await open({ A: 'bcdeafg' }, { css });
    await page.evaluate(() => {
      window.indexes = [];
      const canDrop = ({ index }) => indexes.at(-1) === index || indexes.push(index) > 0;
      handles.A.update({ canDrop });
    });
    await lift(page, '#a');
    for (const x of [140, 145, 140, 146, 139, 145, 140]) await moveTo(page, [x, 20]);
    expect((await page.evaluate(() => indexes)).length).toBeLessThan(4);
  });
});
