import { describe, expect, test } from 'vitest';
import { BROWSERS, eventually } from '../dom/scene';
import { lift, moveTo, pointOf, press } from '../support/input';
import { useBrowser } from '../support/use-browser';
import { KIND_NAMES, layoutsOf } from './layouts';

const SEED = Number(process.env.DRAGCHART_SEED ?? 1);
const COUNT = Number(process.env.DRAGCHART_LAYOUTS ?? 5);
const PAGE = `<style>body{margin:0;font:12px/1 sans-serif} i{display:block;background:#ccd}
  #stage{position:absolute;inset:10px;width:780px;height:580px}</style><div id="stage"></div>`;
const BACK = {
  ArrowDown: 'ArrowUp',
  ArrowUp: 'ArrowDown',
  ArrowLeft: 'ArrowRight',
  ArrowRight: 'ArrowLeft',
};

/** Drops, and gives the rows that are seen, in order, and the children that were drawn amiss. */
async function finish(page, { shown }, drop) {
  const before = await page.evaluate(() => drawn());
  await drop();
  await eventually(page, () => hasEnded).toBe(true);
  const { after, order } = await page.evaluate(() => ({ after: atRest(), order: items }));
  const off = (id, axis) => Math.round(before[id][axis] - after[id][axis]);
  return {
    order: order.filter((id) => shown.includes(id)),
    amiss: Object.keys(after)
      .filter((id) => Math.abs(off(id, 'x')) > 3 || Math.abs(off(id, 'y')) > 3)
      .map((id) => `${id} by ${off(id, 'x')}, ${off(id, 'y')}`),
  };
}

describe.each(BROWSERS)('generated layouts in %s', (browser) => {
  const { open } = useBrowser(browser, new URL('./layouts.page.ts', import.meta.url));

  test.each(KIND_NAMES)(
    '%s: a row lands where it is taken, and all is drawn where it then lies',
    async (kind) => {
      const page = await open(PAGE);
      for (const layout of layoutsOf(kind, COUNT, SEED + KIND_NAMES.indexOf(kind))) {
        const { shown, from, to, key, css, extras } = layout;
        const story = `${from} to ${to}, with [${extras}], in\n${css}\n`;
        const distance = shown.indexOf(to) - shown.indexOf(from);
        const wanted = shown.filter((id) => id !== from).toSpliced(shown.indexOf(to), 0, from);

        await page.evaluate((it) => build(it), layout);
        const point = await pointOf(page, `#${to}`);
        await lift(page, `#${from} i`);
        await moveTo(page, point);
        const byPointer = await finish(page, layout, () => page.mouse.up());
        const apart = Math.abs(byPointer.order.indexOf(from) - byPointer.order.indexOf(to));
        expect.soft({ apart, amiss: byPointer.amiss }, story).toEqual({ apart: 1, amiss: [] });

        await page.evaluate((it) => build(it), layout);
        await page.focus(`#${from}`);
        const arrows = Array(Math.abs(distance)).fill(distance > 0 ? key : BACK[key]);
        await press(page, 'Space', ...arrows);
        const byKeys = await finish(page, layout, () => press(page, 'Space'));
        expect.soft(byKeys, `${arrows}: ${story}`).toEqual({ order: wanted, amiss: [] });
      }
    },
    COUNT * 15_000,
  );
});
