import { expect, test } from 'vitest';
import { drag, pointOf } from '../support/input';
import { expectTexts, stateShown } from './use-playground';

const NOTES = '.whiteboard-sheet .sticky';

export function whiteboardTests(open) {
  const placeOf = (page) => page.$eval(NOTES, ({ style }) => style.translate);
  async function pull(page, right, down) {
    const [x, y] = await pointOf(page, NOTES);
    await drag(page, NOTES, [x + right, y + down]);
  }

  test('a note is saved in the pixels of the zoomed board, unless the save fails', async () => {
    const page = await open('Whiteboard');
    await page.focus('.whiteboard [type=range]');
    await page.keyboard.press('Home');
    await pull(page, 100, 50);
    await stateShown(page, /^resolved.move/);
    expect(await placeOf(page)).toBe('240px 140px');
    await page.click('.whiteboard [type=checkbox]');
    await pull(page, 100, 50);
    await stateShown(page, /^resolved.error/);
    expect(await placeOf(page)).toBe('240px 140px');
  });

  test('a note comes from the palette to where it is dropped, and goes in the bin', async () => {
    const page = await open('Whiteboard');
    const [x, y] = await pointOf(page, NOTES);
    await drag(page, '.whiteboard-palette [data-kind=Task]', [x + 300, y + 150]);
    expect(await pointOf(page, `${NOTES}:last-child`)).toEqual([x + 300, y + 150]);
    await drag(page, NOTES, '.whiteboard-bin');
    await expectTexts(page, NOTES).toEqual(['Book the hut', 'Who drives?', 'Task']);
  });
}
