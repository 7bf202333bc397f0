import { describe, expect, it } from 'vitest';
import { BROWSERS, box, eventually, expectLog } from '../dom/scene';
import { press } from '../support/input';
import {
  copy,
  cut,
  expectCut,
  expectSaid,
  paste,
  SCENE,
  useClipboardPages,
  zoneBox,
} from './clipboard';
import { expectNow } from './drags';

const MOVED = ['start s', 'enter t', 't takes move', 'end move taken'];
const COPIED = ['start s', 'enter t', 't takes copy', 'end copy taken'];
const FROM_OUTSIDE = ['enter t', 't takes copy', 'outside copy taken'];
const MILK = { title: 'Milk' };
const plain = () => {
  item('#s');
  zone('#t', card);
};
const slow = () => {
  item('#s');
  zone('#t', card, { receive: slowly });
};
const ending = () => [log.at(-1), !!$('#s')];
const expectSaving = (page) => eventually(page, () => log.at(-1)).toBe('t takes move');

describe.each(BROWSERS)('the clipboard in %s', (browser) => {
  const open = useClipboardPages(browser);
  // A headless Firefox's clipboard holds only text. test/desktop tries the rest in one with a window.
  const isWhole = browser === 'chromium';

  async function cutAndPaste(here, there = here) {
    await cut(here, '#s');
    await expectCut(here, 's');
    await paste(there, '#t');
  }

  describe('in one page', () => {
    it('only marks a cut, and moves it once the paste has been saved', async () => {
      const page = await open(slow);
      await cut(page, '#s');
      await expectCut(page, 's');
      await expectSaid(page, 'Cut Milk. Paste to move, or press Escape to cancel.');
      await expectNow(page, () => log, []);
      await paste(page, '#t');
      await expectSaving(page);
      await expectNow(page, () => [taken, !!$('#s')], [MILK, true]);
      await page.evaluate(() => save.resolve());
      await expectLog(page, MOVED);
      await expectSaid(page, 'Pasted in Bag.');
    });

    it('keeps a cut whose save fails, and lets it be pasted again', async () => {
      const page = await open(slow);
      await cutAndPaste(page);
      await expectSaving(page);
      await page.evaluate(() => save.reject(new Error('full')));
      await eventually(page, ending).toEqual(['end error threw', true]);
      await expectSaid(page, 'Nothing was pasted.');
      await expectCut(page, 's');
      await paste(page, '#t');
      await expectSaving(page);
      await page.evaluate(() => save.resolve());
      await eventually(page, ending).toEqual(['end move taken', false]);
    });

    it('makes a copy of the second paste of one cut', async () => {
      const page = await open(() => item('#s', { onEnd() {} }) && zone('#t', card));
      await cutAndPaste(page);
      await expectCut(page);
      await paste(page, '#t');
      await expectLog(page, [...MOVED, ...FROM_OUTSIDE]);
      await expectNow(page, () => taken, MILK);
    });

    it('forgets a cut that a later copy replaces', async () => {
      const page = await open(() => {
        item('#s2');
        item('#s', { offers: [offer(card, { title: 'Tea' })] });
        zone('#t', card);
      });
      await cut(page, '#s2');
      await expectCut(page, 's2');
      await copy(page, '#s');
      await expectCut(page);
      await expectSaid(page, 'Copied Milk.');
      await paste(page, '#t');
      await expectLog(page, COPIED);
      await expectNow(page, () => taken, { title: 'Tea' });
    });

    it('makes a copy of a cut on Escape', async () => {
      const page = await open(plain);
      await cut(page, '#s');
      await press(page, 'Escape');
      await expectSaid(page, 'Cancelled. Milk stays where it was.');
      await expectCut(page);
      await paste(page, '#t');
      await expectLog(page, COPIED);
    });

    it('copies what was cut, and deletes nothing, if the source has changed since', async () => {
      const page = await open(plain);
      await cut(page, '#s');
      await page.evaluate(() => handles['source s'].update({ offers: [offer(card, {})] }));
      await paste(page, '#t');
      await expectLog(page, FROM_OUTSIDE);
      await expectNow(page, () => taken, MILK);
    });

    it('moves a source that is no longer shown, with an offer that cannot be encoded', async () => {
      const page = await open(() => {
        item('#s', { offers: [offer(card, async () => new Set([1]))] });
        zone('#t', card);
      });
      await cut(page, '#s');
      await page.evaluate(() => handles['source s'].remove());
      await paste(page, '#t');
      await expectLog(page, MOVED);
      await expectNow(page, () => taken.has(1), true);
    });

    it('pastes around the focus, and never into the cut itself', async () => {
      const html = zoneBox('t', [0, 0, 300, 300], zoneBox('s', [20, 20], '<button>Open</button>'));
      const page = await open(() => item('#s') && zone('#s', card) && zone('#t', card), html);
      await cut(page, 'button');
      await paste(page, 'button');
      await expectLog(page, MOVED);
    });

    it.each([
      ["effects: ['copy']", 'cut'],
      ["effects: ['move']", 'copy'],
      ['canDrag: () => false', 'cut'],
    ])('leaves a source with %s out of a %s', async (option, name) => {
      const page = await open(`item('#s2', { ${option} }); item('#s'); zone('#t', card)`);
      await cut(page, '#s');
      await { cut, copy }[name](page, '#s2');
      await expectCut(page, 's');
    });

    it('leaves fields and selected text alone', async () => {
      const html = `${box('s', [20, 20], '<input value="note"><p>Milk</p>')}
        ${zoneBox('t', [300, 20], '<textarea></textarea>')}`;
      const page = await open(() => item('#s') && zone('#t', text), html);
      await cut(page, '#s');
      await page.evaluate(() => $('input').select());
      await cut(page, 'input');
      await expectCut(page);
      await paste(page, 'textarea');
      await eventually(page, () => [$('input').value, $('textarea').value]).toEqual(['', 'note']);
      await expectNow(page, () => log, []);
      await page.focus('#s');
      await page.evaluate(() => getSelection().selectAllChildren($('p')));
      await copy(page, '#s');
      await paste(page, '#t');
      await expectLog(page, FROM_OUTSIDE);
      await expectNow(page, () => taken.trim(), 'Milk');
    });

    it('gives its text to a field, and keeps the cut', async () => {
      const page = await open(
        () => item('#s', { offers: [offer(text, 'Milk')] }),
        `${SCENE}<input>`,
      );
      await cut(page, '#s');
      await paste(page, 'input');
      await eventually(page, () => $('input').value).toBe('Milk');
      await expectCut(page, 's');
      await expectNow(page, () => log, []);
    });

    it('leaves nothing behind when it is undone', async () => {
      const page = await open(plain);
      await cut(page, '#s');
      await page.evaluate(() => disable());
      await expectCut(page);
      await paste(page, '#t');
      await cut(page, '#s');
      await expectCut(page);
      await expectNow(page, () => log, []);
    });
  });

  describe('from elsewhere', () => {
    /** Fills the clipboard from a page that has nothing of ours. */
    async function copyElsewhere(write) {
      const page = await open(() => disable(), '<button>Copy</button>');
      await page.evaluate(
        `$('button').onclick = async () => log.push(await (${write})() ?? 'done')`,
      );
      await page.click('button');
      await expectLog(page, ['done']);
    }

    it('takes text as a copy, and then forgets its own cut', async () => {
      const page = await open(() => item('#s') && zone('#t', text));
      await cut(page, '#s');
      await copyElsewhere(() => navigator.clipboard.writeText('Tea'));
      await paste(page, '#t');
      await expectLog(page, FROM_OUTSIDE);
      await expectNow(page, () => taken, 'Tea');
      await expectCut(page);
    });

    if (!isWhole) return;

    it('takes a screenshot as a file', async () => {
      await copyElsewhere(() => {
        const canvas = document.createElement('canvas');
        canvas.getContext('2d').fillRect(0, 0, 9, 9);
        const picture = new Promise((resolve) => canvas.toBlob(resolve));
        return navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
      });
      const page = await open(() => {
        const keep = async ([{ file }]) => log.push((await createImageBitmap(file)).width);
        zone('#t', files, { accepts: [acceptFiles({ types: ['image/*'] }, keep)] });
      });
      await paste(page, '#t');
      await expectLog(page, ['enter t', 300, 'outside copy taken']);
    });
  });

  if (!isWhole) return;

  describe('between two windows', () => {
    it('moves a cut once the other window has saved it, and only once', async () => {
      const [here, there] = [await open(plain), await open(slow)];
      await cutAndPaste(here, there);
      await expectSaving(there);
      await eventually(here, () => $('#s').hasAttribute('data-drop-pending')).toBe(true);
      await there.evaluate(() => save.resolve());
      await expectLog(here, ['start s', 'end move taken']);
      await paste(there, '#t');
      await eventually(there, () => [log.at(-1), taken]).toEqual(['t takes copy', MILK]);
      await expectLog(here, ['start s', 'end move taken']);
    });

    it('keeps a cut whose save fails there, and lets it be pasted again', async () => {
      const [here, there] = [await open(plain), await open(slow)];
      await cutAndPaste(here, there);
      await expectSaving(there);
      await there.evaluate(() => save.reject(new Error('full')));
      await eventually(here, ending).toEqual(['end error threw', true]);
      expect(await here.evaluate(() => failure)).toMatch(/other window: full/);
      await paste(there, '#t');
      await expectSaving(there);
      await there.evaluate(() => save.resolve());
      await eventually(here, ending).toEqual(['end move taken', false]);
    });

    it('keeps a cut if the other window goes before it has saved', async () => {
      const [here, there] = [await open(plain), await open(slow)];
      await cutAndPaste(here, there);
      await expectSaving(there);
      await there.reload();
      await eventually(here, ending).toEqual(['end error threw', true]);
    });

    it('copies a cut whose source has changed, or whose window has closed', async () => {
      const [here, there] = [await open(plain), await open(plain)];
      await cut(here, '#s');
      await here.evaluate(() => handles['source s'].update({ offers: [offer(card, {})] }));
      await paste(there, '#t');
      await expectLog(there, FROM_OUTSIDE);
      await expectNow(here, () => log, []);
      await here.close();
      await paste(there, '#t');
      await expectLog(there, [...FROM_OUTSIDE, ...FROM_OUTSIDE]);
      await expectNow(there, () => taken, MILK);
    });

    it('forgets a cut when the other window copies', async () => {
      const [here, there] = [await open(plain), await open(plain)];
      await cut(here, '#s');
      await expectCut(here, 's');
      await copy(there, '#s');
      await expectCut(here);
    });
  });
});
