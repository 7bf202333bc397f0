import { expect, test } from 'vitest';
import { announced, eventually, expectLog } from '../dom/scene';
import { lift, moveTo, press, touchOf } from '../support/input';
import { useLists } from './scene';

const open = useLists('chromium');

test('a move measures as much of 5,000 rows as of 50, give or take a search', async () => {
  const counts = [];
  for (const length of [50, 5000]) {
    const page = await open({ A: Array.from({ length }, (_, n) => `r${n}`) });
    await lift(page, '#r0');
    await page.evaluate(() => {
      const { getBoundingClientRect } = Element.prototype;
      window.measured = 0;
      Element.prototype.getBoundingClientRect = function () {
        window.measured++;
        return getBoundingClientRect.call(this);
      };
    });
    await moveTo(page, [50, 320]);
    counts.push(await page.evaluate(() => measured));
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(7);
    await page.mouse.up();
    await expectLog(page, ['move r0 from A to A 6']);
  }
  expect(counts[1]).toBeLessThan(counts[0] * 2);
});

const LONG = { A: Array.from({ length: 500 }, (_, n) => `r${n}`) };

test('in a long list Tab reaches any row, which is described, and keeps the focus when moved', async () => {
  const page = await open(LONG);
  await page.focus('#r300');
  await press(page, 'Tab');
  expect(await page.$eval(':focus[aria-description]', ({ id }) => id)).toBe('r301');
  await press(page, 'Space', 'ArrowDown', 'Space');
  await expectLog(page, ['move r301 from A to A 302']);
  await eventually(page, () => document.activeElement.id).toBe('r301');
});

test('in a long list a finger drags a row, and does not scroll the page', async () => {
  const page = await open(LONG, { hasTouch: true });
  const finger = await touchOf(page);
  await finger.down('#r6');
  await page.waitForSelector('[data-dragging]');
  await finger.move([50, 120]);
  await finger.up();
  await expectLog(page, ['move r6 from A to A 2']);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

/** 10,000 rows, of which those near the screen are mounted, in elements that are used again. */
function mountVirtualList() {
  let items = Array.from({ length: 10_000 }, (_, n) => `r${n}`);
  const list = $('#rows');
  const pool = Array.from({ length: 10 }, () => list.appendChild(document.createElement('div')));
  function draw() {
    const first = Math.max(0, Math.floor($('#scroller').scrollTop / 50) - 1);
    for (let index = first; index < first + pool.length; index++) {
      const row = pool[index % pool.length];
      Object.assign(row, { id: items[index], textContent: items[index] }).dataset.index = index;
      row.style.cssText = `position:absolute;width:100px;transform:translateY(${index * 50}px)`;
    }
  }
  $('#scroller').onscroll = draw;
  draw();
  sortable(list, {
    label: 'rows',
    items: () => items,
    onChange(change) {
      log.push(`${change.items} to ${change.index}`);
      items = applySort(items, change);
      draw();
    },
  });
}

async function openVirtual() {
  const html = `<div id="scroller" style="position:relative;height:300px;width:150px;overflow:auto">
    <div id="rows" class="list" style="height:500000px"></div></div>`;
  const page = await open({}, { html });
  await page.evaluate(mountVirtualList);
  return page;
}

test('in a virtual list the drag outlives its row, and lands thousands of rows away', async () => {
  const page = await openVirtual();
  await lift(page, '#r1');
  await moveTo(page, [50, 120]);
  await page.evaluate(() => $('#scroller').scrollTo(0, 250_000));
  const around = { r5002: [0, 50], '(r1)': [0, 100], r5003: [0, 150] };
  await eventually(page, () => seen()).toMatchObject(around);
  expect(await page.$('[data-dragging]')).toBe(null);
  await page.mouse.up();
  await expectLog(page, ['r1 to 5002']);
  await eventually(page, () => seen()).toMatchObject({
    r5002: [0, 50],
    r1: [0, 100],
    r5003: [0, 150],
  });
});

test('keys go through a virtual list too', async () => {
  const page = await openVirtual();
  await page.focus('#r0');
  await press(page, 'Space', ...Array(30).fill('ArrowDown'));
  await eventually(page, announced).toContain('position 31 of 10000');
  await eventually(page, () => seen()['(r0)']).toEqual([0, 260]);
  await press(page, 'Space');
  await expectLog(page, ['r0 to 30']);
  await eventually(page, () => document.activeElement.id).toBe('r0');
});
