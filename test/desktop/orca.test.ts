import { describe, expect, test } from 'vitest';
import { useDesktop } from './support/use-desktop';

describe.each(['chromium', 'firefox'])('Orca in %s', (browser) => {
  const entry = new URL('../browser/dom/page.ts', import.meta.url);
  const desktop = useDesktop(browser, entry, { orca: true });

  test('starts in browse mode, where it keeps the arrow keys to read with', async () => {
    const page = await desktop.open('<h1>Shop</h1><p><button>Buy</button><p>Thank you', () => {
      addEventListener('keydown', ({ key }) => log.push(key));
    });
    await desktop.orca.press('Tab', 'Buy push button');
    await desktop.orca.press('ArrowDown', 'Thank you');
    expect(await page.evaluate(() => log)).toEqual(['Tab']);
  });

  test('speaks the name of a source, and its lift', async () => {
    await desktop.open(
      '<h1>Shop</h1><p class="source" id="s">Milk<p class="target" id="t">Bag',
      () => wire(),
    );
    await desktop.orca.press('Tab', 'Milk');
    await desktop.orca.press('Space', 'Lifted Milk');
  });
});
