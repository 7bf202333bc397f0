import { describe, expect, it } from 'vitest';
import { box, eventually, expectLog } from '../dom/scene';
import { press } from '../support/input';
import { expectNow, useDisk, usePages } from './drags';

const HTML = `${box('t', [300, 20])}<button>Choose</button>`;
const paths = () => taken.map(({ path }) => path);
const outcome = () => picked.then(({ result, reason }) => `${result} ${reason}`);

describe('pickFiles', () => {
  const { open } = usePages();
  const disk = useDisk();

  async function openDialog(setUp, options) {
    const page = await open(HTML, setUp);
    await page.evaluate((options) => {
      $('button').onclick = () => Object.assign(window, { picked: pickFiles($('#t'), options) });
    }, options);
    const opened = page.waitForFileChooser();
    await page.focus('button');
    await press(page, 'Enter');
    return { page, dialog: await opened };
  }

  it('opens by a key, and resolves once the receiver has finished', async () => {
    const { page, dialog } = await openDialog(() => zone('#t', files, { receive: slowly }), {});
    expect(dialog.isMultiple()).toBe(false);
    await dialog.accept(disk('a.txt').files);
    await expectLog(page, ['enter t', 't takes copy']);
    await expectNow(page, () => Promise.race([picked, 'pending']), 'pending');
    await page.evaluate(() => save.resolve());
    await expectNow(page, outcome, 'copy taken');
    await expectNow(page, () => taken[0].file.text(), 'a.txt');
    await expectNow(page, () => [$('input'), document.activeElement.localName], [null, 'button']);
  });

  it.each([
    [['a.png', 'b.txt', 'C.CSV'], ['b.txt wrong-type', 'a.png', 'C.CSV'], 'copy taken'],
    [
      ['a.png', 'b.png', 'c.png'],
      ['a.png too-many', 'b.png too-many', 'c.png too-many'],
      'none declined',
    ],
  ])("filters %j as the target's acceptFiles does", async (chosen, calls, end) => {
    const { page, dialog } = await openDialog(
      () => {
        const onReject = (list) => log.push(...list.map((one) => `${one.path} ${one.reason}`));
        const keep = (list) => log.push(...list.map(({ path }) => path));
        const filter = { types: ['.csv', 'image/*'], maxFiles: 2, onReject };
        zone('#t', files, { accepts: [acceptFiles(filter, keep)] });
      },
      { multiple: true },
    );
    await expectNow(page, () => $('input').accept, '.csv,image/*');
    await dialog.accept(disk(...chosen).files);
    await expectLog(page, ['enter t', ...calls]);
    await expectNow(page, outcome, end);
  });

  it("gives a folder's files as a drop does", async () => {
    const { page, dialog } = await openDialog(() => zone('#t'), { folder: true });
    const all = ['trip/a/1.png', 'trip/a.png', 'trip/b.png'];
    await dialog.accept(disk(...all).files);
    await eventually(page, () => log.length).toBe(2);
    await expectNow(page, paths, all);
  });

  it('resolves to cancel, and calls nothing, when the dialog is closed', async () => {
    const { page, dialog } = await openDialog(() => zone('#t'), {});
    await dialog.cancel();
    await expectNow(page, outcome, 'cancel requested');
    await expectNow(page, () => [log, $('input')], [[], null]);
  });

  it.each([
    [() => void handles['target t'].remove(), 'none no-target'],
    [
      () => handles['target t'].remove() ?? zone('#t', files, { receive: () => Promise.reject(1) }),
      'error threw',
    ],
  ])('follows a target that changes while the dialog is open (%#)', async (change, end) => {
    const { page, dialog } = await openDialog(() => zone('#t'), {});
    await page.evaluate(change);
    await dialog.accept(disk('a.txt').files);
    await expectNow(page, outcome, end);
  });

  it('refuses an element that takes no files', async () => {
    const page = await open(HTML, () => zone('#t', text));
    await expect(page.evaluate(() => pickFiles($('#t')))).rejects.toThrow(/is no target for files/);
  });

  it('says so when the browser will not open the dialog', async () => {
    const tryAtLoad = () => {
      zone('#t');
      try {
        pickFiles($('#t'));
      } catch ({ message }) {
        log.push(message);
      }
    };
    // Not by `evaluate`, which counts as the user's doing.
    const page = await open(`${HTML}<script>onload = ${tryAtLoad}</script>`, () => {});
    await expectLog(page, [expect.stringMatching(/from a click or a key press/)]);
  });
});
