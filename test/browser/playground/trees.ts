import { expect, test } from 'vitest';
import { eventually } from '../dom/scene';
import { drag, lift, moveTo, press } from '../support/input';
import { expectTexts, stateShown } from './use-playground';

const row = (name) => `#stage li[aria-label="${name}"]`;

/** Each row's name, after a dash for each level. */
const outline = () =>
  [...document.querySelectorAll('#stage .tree-row')].map(
    (row) => '-'.repeat(Number.parseFloat(row.style.paddingInlineStart) / 22) + row.textContent,
  );

export function treeTests(open) {
  test('a selection goes into a folder that loads under it', async () => {
    const page = await open('File tree');
    await page.click(row('Portrait.jpg'));
    await page.click(row('Letter.docx'));
    await lift(page, row('Letter.docx'));
    await moveTo(page, row('Archive'), 4);
    await page.waitForSelector(row('Old notes.txt'));
    await page.mouse.up();
    await eventually(page, outline).toEqual([
      ...['Documents', '-Invoices', '-Budget.xlsx', 'Photos', '-Holiday', 'Archive'],
      ...['-Old notes.txt', '-2019', '-Letter.docx', '-Portrait.jpg', 'Read me.txt'],
    ]);
  });

  test('a save that fails moves nothing', async () => {
    const page = await open('File tree');
    const before = await page.evaluate(outline);
    await page.click('[value="saves fail"]');
    await drag(page, row('Photos'), row('Documents'));
    await expectTexts(page, '#stage .note').toEqual(['The save failed. Nothing has moved.']);
    expect(await page.evaluate(outline)).toEqual(before);
  });

  test('a node crosses half of 100,000, and keys go on past the edge of the view', async () => {
    const page = await open('Virtual tree');
    await lift(page, row('Letter 1.1.3'));
    await page.$eval('#stage .scroller', (scroller) => scroller.scrollTo(0, 50_000 * 32 - 128));
    await page.waitForSelector(row('Shelf 501'));
    await moveTo(page, row('Box 501.1'));
    await page.mouse.up();
    await stateShown(page, /^resolved.move/);
    await page.$eval('#stage .scroller', (scroller) => scroller.scrollBy(0, 128));
    const around = (name) => async () => {
      const rows = await page.evaluate(outline);
      return rows[rows.indexOf(name) - 1];
    };
    await expect.poll(around('--Letter 1.1.3'), { timeout: 15_000 }).toBe('--Letter 501.1.8');

    await page.focus(row('Letter 1.1.3'));
    await press(page, 'Space', ...Array(20).fill('ArrowDown'), 'Space');
    await expect.poll(around('--Letter 1.1.3'), { timeout: 15_000 }).toBe('--Letter 501.4.1');
    await eventually(page, () => document.activeElement.ariaLabel).toBe('Letter 1.1.3');
  });
}
