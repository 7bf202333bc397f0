import { describe, expect, test } from 'vitest';
import { BROWSERS, eventually } from '../dom/scene';
import { lift, moveTo, pointOf, press } from '../support/input';
import { useBrowser } from '../support/use-browser';
import { KIND_NAMES, layoutsOf } from './layouts';

// Set these to try more lists, or others.
const SEED = Number(process.env.DRAGCHART_SEED ?? 1);
const COUNT = Number(process.env.DRAGCHART_LAYOUTS ?? 4);
const PAGE = `<style>body{margin:0;font:12px/1 sans-serif} i{display:block;background:#ccd}
  #stage{position:absolute;inset:10px 10px 80px;overflow:auto;overflow-anchor:none}
  #aside{position:absolute;inset:auto 10px 0;height:60px;overflow:hidden}
  #aside .list{block-size:auto}</style><div id="stage"></div><div id="aside"></div>`;
const BACK = {
  ArrowDown: 'ArrowUp',
  ArrowUp: 'ArrowDown',
  ArrowLeft: 'ArrowRight',
  ArrowRight: 'ArrowLeft',
};

/** Drops, and gives the rows that are not hidden, in order, and the children that were drawn amiss. */
async function finish(page, { shown }, drop) {
  const before = await page.evaluate(() => drawn());
  await drop();
  await eventually(page, () => hasEnded).toBe(true);
  const { after, order } = await page.evaluate(() => ({ after: atRest(), order: lists.list }));
  const amiss = Object.entries(after).flatMap(([id, { box, isSeen }]) =>
    Object.entries(isSeen || before[id]?.isSeen ? (before[id]?.box ?? { x: Infinity }) : {})
      .filter(([name, value]) => Math.abs(value - box[name]) > 3)
      .map(([name, value]) => `${id}: ${name} by ${Math.round(value - box[name])}`),
  );
  return { order: order.filter((id) => id === 'a2' || shown.includes(id)), amiss };
}

const storyOf = ({ from, to, css, extras }) => `${from} to ${to}, with [${extras}], in\n${css}\n`;

async function byPointer(page, layout) {
  const { from, to } = layout;
  await page.evaluate((it) => build(it), layout);
  const point = await pointOf(page, `#${to}`);
  await lift(page, `#${from} i`);
  await moveTo(page, point);
  const { order, amiss } = await finish(page, layout, () => page.mouse.up());
  const apart = Math.abs(order.indexOf(from) - order.indexOf(to));
  expect.soft({ apart, amiss }, storyOf(layout)).toEqual({ apart: 1, amiss: [] });
}

async function byKeys(page, layout) {
  const { shown, from, to, key } = layout;
  const distance = shown.indexOf(to) - shown.indexOf(from);
  const arrows = Array(Math.abs(distance)).fill(distance > 0 ? key : BACK[key]);
  await page.evaluate((it) => build(it), layout);
  await page.focus(`#${from}`);
  await press(page, 'Space', ...arrows);
  const order = shown.filter((id) => id !== from).toSpliced(shown.indexOf(to), 0, from);
  const result = await finish(page, layout, () => press(page, 'Space'));
  expect.soft(result, `${arrows}: ${storyOf(layout)}`).toEqual({ order, amiss: [] });
}

describe.each(BROWSERS)('in %s, a row lands where it is taken, as it was drawn', (browser) => {
  const { open } = useBrowser(browser, new URL('./layouts.page.ts', import.meta.url));
  const seedOf = (kind) => SEED + KIND_NAMES.indexOf(kind);

  test.each(KIND_NAMES)(
    'in %s layouts: by pointer, by keys, and from another list',
    async (kind) => {
      const page = await open(PAGE);
      for (const layout of layoutsOf(kind, COUNT, seedOf(kind))) {
        await byPointer(page, layout);
        await byKeys(page, layout);
        await byPointer(page, { ...layout, from: 'a2' });
      }
    },
    COUNT * 15_000,
  );

  // Only the part near the screen is measured, and where its rows are alike nothing is tried out.
  test.each(['block', 'flex', 'grid', 'table', 'float'])(
    'in the middle of long %s layouts',
    async (kind) => {
      const page = await open(PAGE);
      const more = (start) => Array.from({ length: 150 }, (_, n) => `${'acfg'[n % 4]}${start + n}`);
      const long = { before: more(100), after: more(300) };
      for (const layout of layoutsOf(kind, COUNT / 2, seedOf(kind) + 50, long)) {
        await byKeys(page, layout);
      }
    },
    COUNT * 15_000,
  );
});
