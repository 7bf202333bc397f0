import { describe, expect, test } from 'vitest';
import { drag, press } from '../support/input';
import { BASIC, BROWSERS, box, eventually, expectLog, MOVED, useScenes } from './scene';

const TEXT = 'Words that can be selected';

describe.each(BROWSERS)('what lifts, in %s', (browser) => {
  const { open } = useScenes(browser);

  async function sweep(page, y) {
    await page.mouse.move(24, y);
    await page.mouse.down();
    await page.mouse.move(180, y, { steps: 4 });
    await page.mouse.up();
  }

  test('an ignored part lifts neither its source nor one around that', async () => {
    const card = box('s', [0, 0], box('resizer', [0, 0, 30, 30], '<b>r</b>'));
    const page = await open(box('s2', [20, 20, 200, 200], card) + box('t', [300, 20]), () => {
      source('#s2');
      source('#s', { ignore: '#resizer' });
      target('#t');
    });
    await drag(page, '#resizer b', '#t');
    await drag(page, '#s', '#t');
    await expectLog(page, MOVED);
  });

  test('a disabled source is no tab stop, and nothing lifts it until it is enabled', async () => {
    const page = await open(BASIC, () => {
      source('#s', { disabled: true });
      target('#t');
    });
    const attributes = () => [$('#s').tabIndex, !!$('#s').ariaDescription];
    expect(await page.evaluate(attributes)).toEqual([-1, false]);
    await drag(page, '#s', '#t');
    expect(await page.evaluate(() => defaultHost().driver.start('s'))).toMatchObject({
      reason: 'disabled',
    });
    await page.evaluate(() => handles['source s'].update({ disabled: false }));
    expect(await page.evaluate(attributes)).toEqual([0, true]);
    await drag(page, '#s', '#t');
    await expectLog(page, MOVED);
  });

  test('while canDrag says no, text can be selected and no instructions are given', async () => {
    const page = await open(box('s', [20, 20, 250, 20], TEXT), () => {
      source('#s', { canDrag: () => !!window.isFree });
    });
    await sweep(page, 30);
    expect(await page.evaluate(() => String(getSelection()))).toContain('that can be');
    expect(await page.evaluate(() => [$('#s').ariaDescription, log])).toEqual([null, []]);
    await page.evaluate(() => {
      window.isFree = true;
      $('#s').blur();
      $('#s').focus();
    });
    expect(await page.evaluate(() => $('#s').ariaDescription)).toContain('Space');
  });

  test.each([{ canDrag: false }, { disabled: true }])(
    '%j leaves a press to the parent',
    async (how) => {
      const page = await open(box('s', [20, 20], box('s2', [0, 0])) + box('t', [300, 20]), () => {
        source('#s');
        target('#t');
      });
      await page.evaluate(({ canDrag, disabled }) => {
        source('#s2', { canDrag: () => canDrag, disabled });
      }, how);
      await drag(page, '#s2', '#t');
      await expectLog(page, MOVED);
    },
  );

  test('a source that the press itself makes draggable lifts', async () => {
    const page = await open(BASIC, () => {
      source('#s', { canDrag: () => !!window.isSelected });
      target('#t');
      addEventListener('mousedown', () => Object.assign(window, { isSelected: true }));
    });
    await drag(page, '#s', '#t');
    await expectLog(page, MOVED);
  });

  test('a drag across text in a shadow root selects none of it', async () => {
    const page = await open('<div id="a"></div>', () => {
      const root = $('#a').attachShadow({ mode: 'open' });
      root.innerHTML = '<p id="s" style="margin:20px">Words that can be selected</p>';
      source(root.firstChild, { press: { distance: 100 } });
      window.selected = () => String((root.getSelection ? root : window).getSelection());
    });
    await sweep(page, 30);
    expect(await page.evaluate(() => [log[0], selected()])).toEqual(['start s', '']);
  });

  test('a handle that matches nothing in the page is reported once, with the cure', async () => {
    const html = `${BASIC}${box('s2', [20, 200])}<i class="grip"></i>`;
    const page = await open(html, () => {
      defaultHost().update({ onError: (error) => log.push(error.message) });
      source('#s', { handle: '.girp' });
      source('#s2', { handle: '.grip' });
    });
    for (const selector of ['#s', '#s', '#s2']) await page.click(selector);
    await expectLog(page, [expect.stringMatching(/handle "\.girp" matches nothing\. Correct/)]);
  });

  test('keys of its own lift a source, and leave Space and Enter to the page', async () => {
    const page = await open(BASIC, () => {
      source('#s', { keyboard: { lift: ['F2', 'control+m'] } });
      target('#t');
    });
    await page.focus('#s');
    expect(await page.evaluate(() => $('#s').ariaDescription)).toBe('Press F2 to lift.');
    await press(page, 'Space', 'Enter', 'm', 'F2', 'Tab', 'F2');
    await expectLog(page, MOVED);
    await page.keyboard.down('Control');
    await press(page, 'm');
    await page.keyboard.up('Control');
    await press(page, 'Tab', 'Space');
    await expectLog(page, [...MOVED, ...MOVED]);
    const mistake = () => source('#t', { keyboard: { lift: ['Hyper+x'] } });
    await expect(page.evaluate(mistake)).rejects.toThrow('keyboard.lift is ["Hyper+x"]. Give keys');
  });

  test('a key that is held down chooses its effect once', async () => {
    const page = await open();
    await page.focus('#s');
    await press(page, 'Space', 'Tab');
    await page.keyboard.down('c');
    await page.keyboard.down('c');
    await page.keyboard.up('c');
    await press(page, 'Space');
    await eventually(page, () => log.at(-1)).toBe('end copy taken');
  });
});
