import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pointOf } from '../support/input';
import { carry, hands } from './hands';
import { expectTexts, sceneShown, stateShown, textsOf, violationsOn } from './use-playground';

const LATER = '[data-tray=Later]';

/** Brings one of the browser's own drags over an element, and drops it. */
async function dropFromOutside(page, selector, data) {
  const [x, y] = await pointOf(page, selector);
  const session = await page.createCDPSession();
  const send = (type) => session.send('Input.dispatchDragEvent', { type, x, y, data });
  await send('dragEnter');
  await send('dragOver');
  await page.waitForSelector(`${selector}[data-drop-effect]`);
  await send('drop');
}

/** Starts the browser's drag of the first note, and returns what it carries. */
async function liftNote(page) {
  await page.bringToFront();
  const session = await page.createCDPSession();
  await session.send('Input.setInterceptDrags', { enabled: true });
  const intercepted = new Promise((resolve) => session.once('Input.dragIntercepted', resolve));
  // A drag is intercepted only for the session whose mouse began it.
  const [x, y] = await pointOf(page, '.notes .row');
  const mouse = (type, x) =>
    session.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
  await mouse('mousePressed', x);
  await mouse('mouseMoved', x + 10);
  await mouse('mouseMoved', x + 20);
  await stateShown(page, 'dragging');
  return (await intercepted).data;
}

export function beyondThePageTests(open) {
  describe.each(Object.entries(hands))('by %s', (_, hand) => {
    test('the file zone takes one sample, and says why not another', async () => {
      const page = await open('File zone', hand.viewport);
      await carry(hand, page, '[data-name="Rain.csv"]', '.inbox-zone');
      await carry(hand, page, '[data-name="Notes.txt"]', '.inbox-zone');
      await expectTexts(page, '.inbox-list span + span, .inbox-list small').toEqual([
        'Notes.txt',
        'Not an image or CSV',
        'Rain.csv',
        '26 B',
      ]);
    });

    test('a note moves within its window', async () => {
      const page = await open('Two windows', hand.viewport);
      await carry(hand, page, '.notes .row', LATER);
      await stateShown(page, 'resolved.move');
      expect(await textsOf(page, `${LATER} li`)).toEqual(['Water the ferns']);
      expect(await textsOf(page, '.notes li')).toHaveLength(3);
    });
  });

  test('the file zone has a button for the file dialog', async () => {
    const page = await open('File zone');
    const opened = page.waitForFileChooser();
    await page.focus('.inbox-zone button');
    await page.keyboard.press('Enter');
    await (await opened).accept([
      fileURLToPath(new URL('../../../docs/images/chart.svg', import.meta.url)),
    ]);
    await expectTexts(page, '.inbox [role=status]').toEqual(['1 taken, 0 turned away.']);
  });

  test('the file zone reads a real folder', async () => {
    const folder = await mkdtemp(`${tmpdir()}/dragchart-`);
    onTestFinished(() => rm(folder, { recursive: true }));
    await mkdir(`${folder}/trip/days`, { recursive: true });
    await writeFile(`${folder}/trip/large.png`, new Uint8Array(5_000_001));
    for (let day = 0; day < 120; day++) await writeFile(`${folder}/trip/days/${day}.CSV`, 'a,b');

    const page = await open('File zone');
    const data = { items: [], files: [`${folder}/trip`], dragOperationsMask: 1 };
    await dropFromOutside(page, '.inbox-zone', data);
    await expectTexts(page, '.inbox [role=status]').toEqual(['120 taken, 1 turned away.']);
    expect(await page.$$('[data-name^="trip/days/"]')).toHaveLength(100);
    expect(await violationsOn(page)).toEqual([]);
  });

  test.each([
    ['moves to the second window', false, 'resolved.move'],
    ['stays if the second window fails to save it', true, 'resolved.error'],
  ])('a note %s', async (_, fails, state) => {
    const first = await open('Two windows');
    const opened = new Promise((resolve) => first.once('popup', resolve));
    await first.click('.notes .button');
    const second = await opened;
    onTestFinished(() => second.close());
    await sceneShown(second, 'Two windows');
    if (fails) await second.click('.notes input');

    await dropFromOutside(second, LATER, await liftNote(first));
    await stateShown(first, state);
    expect(await textsOf(second, `${LATER} li`)).toEqual(fails ? [] : ['Water the ferns']);
    expect(await textsOf(first, '.notes li')).toHaveLength(fails ? 3 : 2);
  });
}
