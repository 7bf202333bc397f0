import { describe, expect, test } from 'vitest';
import {
  announced,
  BASIC,
  box,
  eventually,
  expectLog,
  MOVED,
  marks,
  previewRect,
} from '../browser/dom/scene';
import { drag, lift, moveTo, press } from '../browser/support/input';
import { useDesktop } from './support/use-desktop';

const selected = () => String(getSelection());

describe('the DOM host in WebKit', () => {
  const desktop = useDesktop('webkit', new URL('../browser/dom/page.ts', import.meta.url));
  const open = (html = BASIC, setUp = () => wire()) => desktop.open(html, setUp);

  test('moves by mouse, with a preview and marks, and selects no text', async () => {
    const page = await open();
    await lift(page, '#s');
    await moveTo(page, '#t', 4);
    await eventually(page, marks).toEqual(['s data-dragging', 't data-drop-effect=move']);
    await eventually(page, previewRect).toEqual([300, 20, 100, 100]);
    await page.mouse.up();
    await expectLog(page, MOVED);
    expect(await page.evaluate(selected)).toBe('');
    await eventually(page, marks).toEqual([]);
  });

  test('cancels on Escape, and keeps its data when a save fails', async () => {
    const page = await open(BASIC, () => {
      source('#s');
      target('#t', { receive: slowly });
    });
    await lift(page, '#s');
    await press(page, 'Escape');
    await page.mouse.up();
    await expectLog(page, ['start s', 'end cancel escape']);
    await drag(page, '#s', '#t');
    await eventually(page, marks).toEqual(['s data-drop-pending', 't data-drop-pending']);
    await page.evaluate(() => save.reject(new Error('full')));
    await eventually(page, () => log.at(-1)).toBe('end error threw');
  });

  test('does the effect that it shows, when a key is let go', async () => {
    const page = await open();
    const shown = () => eventually(page, () => $('#t').dataset.dropEffect);
    await lift(page, '#s');
    await moveTo(page, '#t');
    await page.keyboard.down('Control');
    await shown().toBe('copy');
    await page.keyboard.up('Control');
    await shown().toBe('move');
    await page.mouse.up();
    await expectLog(page, MOVED);
  });

  test('moves by keys, and goes back on Shift+Tab', async () => {
    const page = await open(BASIC + box('t2', [500, 20]));
    await page.evaluate(() => $('#s').focus());
    await press(page, 'Space', 'Tab', 'Tab', 'Shift+Tab');
    await eventually(page, marks).toEqual(['s data-dragging', 't data-drop-effect=move']);
    await press(page, 'Space');
    await eventually(page, () => log.slice(-2)).toEqual(MOVED.slice(-2));
    await eventually(page, announced).toMatch('Moved s to t.');
  });

  test("lifts a source after the browser's own drag of a link", async () => {
    const page = await open(
      BASIC + box('link', [20, 200], '<a href="/">A link to drag</a>'),
      () => {
        wire();
        addEventListener('dragend', () => log.push('dragend'));
      },
    );
    await moveTo(page, 'a');
    await page.mouse.down();
    await moveTo(page, [200, 300], 6);
    await press(page, 'Escape');
    await page.mouse.up();
    await expectLog(page, ['dragend']);
    await drag(page, '#s', '#t');
    await expectLog(page, ['dragend', ...MOVED]);
  });

  test('measures under CSS zoom, in a page that is scrolled', async () => {
    const scene = box('s', [20, 120]) + box('t', [200, 120, 200, 100]);
    const page = await open(`<div style="zoom:1.5;position:relative;height:2000px">${scene}</div>`);
    await page.evaluate(() => scrollTo(0, 90));
    await lift(page, [60, 120]);
    await moveTo(page, [450, 150]);
    await eventually(page, previewRect).toEqual([420, 120, 150, 150]);
    await page.mouse.up();
    await expectLog(page, MOVED);
    expect(await page.evaluate(() => lastDrop)).toEqual({ x: 100, y: 40 });
  });

  test('scrolls a box whose edge the pointer is held at', async () => {
    const tall = '<div style="height:600px"></div>';
    const page = await open(BASIC + box('list', [500, 20, 200, 300], tall, 'overflow:auto'));
    await lift(page, '#s');
    await moveTo(page, [600, 310], 4);
    await eventually(page, () => $('#list').scrollTop).toBe(300);
    await page.mouse.up();
  });
});

describe('lists in WebKit', () => {
  const desktop = useDesktop('webkit', new URL('../browser/sortable/page.ts', import.meta.url));
  const STYLE = `.list{position:absolute;top:0;width:100px;min-height:40px} #B{left:200px}
    .list>*{height:40px;margin-bottom:10px;background:#ddd}`;
  const open = (css = '') =>
    desktop.open(
      `<style>${STYLE}${css}</style><div class="list" id="A"></div><div class="list" id="B"></div>`,
      () => mount({ A: [...'abcd'], B: [...'xy'] }),
    );
  const expectOrder = (page, order) =>
    eventually(page, () => `${$('#A').textContent} ${$('#B').textContent}`).toBe(order);

  test('opens a gap, and sorts', async () => {
    const page = await open();
    await lift(page, '#a');
    await moveTo(page, [50, 130], 4);
    await eventually(page, () => seen()).toMatchObject({ b: [0, 0], c: [0, 50], d: [0, 150] });
    await page.mouse.up();
    await expectOrder(page, 'bcad xy');
  });

  test('moves to another list, with a stand-in there', async () => {
    const page = await open();
    await lift(page, '#b');
    await moveTo(page, [250, 55], 4);
    await eventually(page, () => seen()).toMatchObject({ '(b)': [200, 50], y: [200, 100] });
    await page.mouse.up();
    await expectOrder(page, 'acd xby');
  });

  test('sorts a grid', async () => {
    const page = await open(
      '#A{width:170px;display:grid;grid-template-columns:80px 80px;gap:10px}',
    );
    await lift(page, '#a');
    await moveTo(page, [155, 85], 4);
    await eventually(page, () => seen()).toMatchObject({ b: [0, 0], c: [90, 0], d: [0, 60] });
    await page.mouse.up();
    await expectOrder(page, 'bcda xy');
  });

  test('sorts under CSS zoom', async () => {
    const page = await open('.list{zoom:1.5}');
    await lift(page, [75, 30]);
    await moveTo(page, [375, 85], 4);
    await eventually(page, previewRect).toEqual([300, 55, 150, 60]);
    await page.mouse.up();
    await expectOrder(page, 'bcd xay');
  });

  test('moves by keys, and keeps the focus on the item', async () => {
    const page = await open();
    await page.evaluate(() => $('#a').focus());
    await press(page, 'Space', 'ArrowDown', 'ArrowRight', 'Space');
    await expectOrder(page, 'bcd xay');
    await eventually(page, () => document.activeElement.id).toBe('a');
  });
});
