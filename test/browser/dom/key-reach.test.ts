import { describe, expect, test } from 'vitest';
import { press } from '../support/input';
import {
  announced,
  BASIC,
  BROWSERS,
  box,
  eventually,
  expectLog,
  previewRect,
  useScenes,
} from './scene';

const current = () => defaultHost().driver.getSnapshot().targetId;
const CANCELLED = ['start s', 'enter t', 'leave t', 'end cancel requested'];

describe.each(BROWSERS)('a drag by keys, in %s', (browser) => {
  const { open } = useScenes(browser);

  async function lifted(html, setUp) {
    const page = await open(html, setUp);
    await page.focus('#s');
    await press(page, 'Space');
    return page;
  }

  /** The targets that Tab goes round. */
  async function round(page) {
    const targets = [];
    for (;;) {
      await press(page, 'Tab');
      const id = await page.evaluate(current);
      if (targets.includes(id)) return targets;
      targets.push(id);
    }
  }

  test.each([false, true])(
    'ends when a field takes the focus (clickToDrag: %s)',
    async (clickToDrag) => {
      const page = await open(`${BASIC}<input>`);
      await page.evaluate((clickToDrag) => defaultHost().update({ clickToDrag }), clickToDrag);
      await page.focus('#s');
      await press(page, 'Space', 'ArrowRight');
      await page.focus('input');
      await page.keyboard.type('call mom');
      await expectLog(page, CANCELLED);
      expect(await page.$eval('input', ({ value }) => value)).toBe('call mom');
    },
  );

  test('ends when the route changes, though its target is still there', async () => {
    const page = await lifted(BASIC);
    await press(page, 'ArrowRight');
    await page.evaluate(() => {
      history.pushState(null, '', '/other');
      $('#s').remove();
    });
    await page.keyboard.type('call mom');
    await expectLog(page, CANCELLED);
  });

  test('ends when its source and all its targets have gone', async () => {
    const page = await lifted(BASIC);
    await press(page, 'ArrowRight');
    await page.evaluate(() => {
      for (const handle of Object.values(handles)) handle.remove();
      document.body.replaceChildren();
    });
    await expectLog(page, CANCELLED);
  });

  test('goes on into a view that its own dwell has opened', async () => {
    const page = await lifted(BASIC + box('later', [500, 20]), () => {
      source('#s');
      function onDwell() {
        history.pushState(null, '', '/folder');
        $('#s').remove();
        handles['target t'].remove();
        target('#later');
      }
      target('#t', { dwellTime: 1, onDwell });
    });
    await press(page, 'ArrowRight');
    await eventually(page, () => location.pathname).toBe('/folder');
    await press(page, 'Tab', 'Space');
    await eventually(page, () => log.slice(-2)).toEqual(['later takes s', 'end move taken']);
  });

  test('visits what a mouse can reach, and nothing else', async () => {
    const target = (id, css = '', content = id) =>
      `<div id="${id}" class="target" style="${css}">${content}</div>`;
    const page = await lifted(`<p id="s" class="source">s</p>
      ${target('contents', 'display:contents', '<p>text</p>')}
      <div style="height:0;overflow:hidden;border:2px solid">${target('collapsed')}
        ${target('escapes', 'position:absolute;left:400px')}</div>
      <div style="height:20px;overflow:hidden"><p style="height:40px"></p>${target('cutOff')}</div>
      <div style="height:20px;overflow:auto"><p style="height:40px"></p>${target('scrolled')}</div>
      <div style="display:none">${target('hiddenContents', 'display:contents')}</div>
      <details><summary>more</summary>${target('folded')}</details>
      ${target('drawer', 'position:fixed;left:-300px;width:200px')}
      ${target('empty', '', '')}`);
    expect(await round(page)).toEqual(['contents', 'escapes', 'scrolled', 'empty']);
  });

  test('keeps its preview in sight in a column that is higher than the screen', async () => {
    const page = await lifted(box('s', [20, 20]) + box('t', [300, 0, 100, 2400]));
    await press(page, 'ArrowRight');
    const [, top, , height] = await page.evaluate(previewRect);
    expect(top).toBeGreaterThan(0);
    expect(top + height).toBeLessThan(600);
  });

  test.each([
    ['aria-modal', () => Object.assign($('#board'), { ariaModal: 'true' })],
    [
      'fullscreen',
      () => addEventListener('click', () => $('#board').requestFullscreen(), { once: true }),
    ],
    [
      'aria-hidden',
      () => {
        $('#board').role = 'dialog';
        $('#rest').ariaHidden = 'true';
      },
    ],
  ])('stays, and is announced, inside what is modal by %s', async (kind, makeModal) => {
    const page = await open(
      `<div id="rest">${box('t2', [0, 400])}</div><div id="board">${BASIC}</div>`,
    );
    await page.evaluate(makeModal);
    await page.click('#s');
    await eventually(page, () => !!document.fullscreenElement).toBe(kind === 'fullscreen');
    await press(page, 'Space');
    expect(await round(page)).toEqual(['t']);
    await eventually(page, announced).toContain('Move to t.');
    expect(await page.evaluate(() => $('[aria-live]').parentNode.id)).toBe('board');
  });
});
