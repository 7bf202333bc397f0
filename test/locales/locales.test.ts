import * as locales from 'dragchart/locales';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';

const { en, ...others } = locales;
const NOW = { source: '<1>', target: '<2>', effect: 'move', position: 37, count: 58, x: 4, y: 6 };
const CASES = ['copy', 'move', 'link'].flatMap((effect) =>
  ['<2>', ''].flatMap((target) => [
    { ...NOW, effect, target },
    { source: '<1>', effect, target, x: 4, y: 6 },
  ]),
);
const NAMES = Object.keys(en).filter((name) => !['lang', 'liftWith', 'items'].includes(name));

const textOf = (message, now) => (typeof message === 'function' ? message(now) : message);
/** The labels and numbers that a text gives. */
const factsIn = (text) => (text.match(/<\d>|\d+/g) ?? []).sort();

test('there are at least twelve languages, Arabic and Hebrew among them', () => {
  expect(Object.keys(others).length).toBeGreaterThanOrEqual(12);
  expect(Object.keys(others)).toEqual(expect.arrayContaining(['ar', 'he']));
});

describe.each(Object.entries(others))('%s', (name, locale) => {
  test('has every message, and its own language tag', () => {
    expect(Object.keys(locale).sort()).toEqual(Object.keys(en).sort());
    expect(new Intl.Locale(locale.lang).language).toBe(name);
  });

  test("names a source's own key", () => {
    expect(locale.liftWith('F2')).toContain('F2');
    expect(locale.liftWith('F2')).not.toBe(en.liftWith('F2'));
  });

  test('says all that English says, in other words', () => {
    for (const message of NAMES) {
      const texts = CASES.map((now) => textOf(locale[message], now));
      const english = CASES.map((now) => textOf(en[message], now));
      expect(texts.map(factsIn), message).toEqual(english.map(factsIn));
      expect(new Set(texts).size, message).toBe(new Set(english).size);
      for (const text of texts) {
        expect(english).not.toContain(text);
        expect(text).not.toMatch(/undefined|NaN|^$|^[ ,]| {2}| [.,]/);
      }
    }
  });
});

test.each([
  ['en', { 1: '1 item', 2: '2 items' }],
  ['ar', { 2: 'عنصرين', 3: '3 عناصر', 11: '11 عنصرًا', 100: '100 عنصر', 103: '103 عناصر' }],
  ['he', { 1: 'פריט אחד', 2: 'שני פריטים', 20: '20 פריטים' }],
  ['pl', { 2: '2 elementy', 5: '5 elementów', 21: '21 elementów', 22: '22 elementy' }],
  ['ru', { 2: '2 элемента', 5: '5 элементов', 12: '12 элементов', 21: '21 элемент' }],
  ['ja', { 2: '2個の項目' }],
])('%s counts items with the right plural', (name, forms) => {
  for (const [count, words] of Object.entries(forms)) {
    expect({ en, ...others }[name].items(Number(count))).toBe(words);
  }
});

test('a bundle has only the locale that it imports', async () => {
  const { outputFiles } = await build({
    stdin: { contents: `export { de } from '../../src/locales'`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const { text } = outputFiles[0];
  expect(text.match(/lang:"[\w-]+"/g)).toEqual(['lang:"de"']);
  expect(text.length).toBeLessThan(2000);
});
