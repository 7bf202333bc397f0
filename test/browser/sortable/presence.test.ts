import { expect, test } from 'vitest';
import { eventually } from '../dom/scene';
import { drag, lift, moveTo } from '../support/input';
import { useBrowser } from '../support/use-browser';

const browser = useBrowser('chromium', new URL('./presence.page.ts', import.meta.url));
const data = () => items.join('');

async function open() {
  const page = await browser.open(`<div id="root"></div>
    <style>body{margin:0} #list{width:100px} #list>*{height:40px;margin-bottom:10px}</style>`);
  await page.waitForSelector('#e[tabindex]');
  return page;
}

async function setItems(page, letters) {
  await page.evaluate((letters) => window.setItems([...letters]), letters);
  await eventually(page, data).toBe(letters);
}

test('a row that fades out during a drag is no item', async () => {
  const page = await open();
  await lift(page, '#e');
  await setItems(page, 'bcde');
  await moveTo(page, [50, 105]);
  expect(await page.$eval('[data-dragging]', ({ id }) => id)).toBe('e');
  const tops = () =>
    [...'abecd'].map((id) => document.getElementById(id).getBoundingClientRect().y);
  await eventually(page, tops).toEqual([0, 50, 100, 150, 200]);
  await page.mouse.up();
  await eventually(page, data).toBe('becd');
});

test('rows lift while others fade, come and return', async () => {
  const page = await open();
  await setItems(page, 'acde');
  await setItems(page, 'acez');
  await setItems(page, 'abcez');
  await page.waitForSelector('#z[tabindex]');
  expect(await page.$('#d:not([tabindex])')).not.toBe(null);
  await drag(page, '#z', [50, 55]);
  await eventually(page, data).toBe('azbce');
});
