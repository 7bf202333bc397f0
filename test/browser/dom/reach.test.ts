import { describe, expect, test } from 'vitest';
import { drag, lift, moveTo } from '../support/input';
import { BASIC, BROWSERS, box, eventually, expectLog, MOVED, useScenes } from './scene';

const current = () => defaultHost().driver.getSnapshot().targetId;

describe.each(BROWSERS)('the target of a pointer, in %s', (browser) => {
  const { open } = useScenes(browser);

  /** The current target at each point. */
  async function route(page, ...points) {
    await lift(page, '#s');
    const targets = [];
    for (const point of points) {
      await moveTo(page, point);
      targets.push(await page.evaluate(current));
    }
    return targets;
  }
  const reachAll = () => {
    source('#s');
    for (const element of document.querySelectorAll('.target')) target(element, { reach: 24 });
  };

  test('the nearest target in reach takes the drop, at its nearest point', async () => {
    const page = await open(BASIC + box('t2', [430, 20]), reachAll);
    expect(await route(page, [270, 70], [280, 70], [420, 70], [410, 70], [290, 30])).toEqual([
      null,
      't',
      't2',
      't',
      't',
    ]);
    await page.mouse.up();
    expect(await page.evaluate(() => lastDrop)).toEqual({ x: 0, y: 10 });
  });

  test('a target that is hit comes first, unless it would not take the drag', async () => {
    const page = await open(BASIC + box('t2', [405, 20]) + box('other', [300, 125]), () => {
      source('#s');
      target('#t', { reach: 24 });
      target('#t2');
      target('#other', { accepts: [] });
    });
    expect(await route(page, [410, 70], [350, 130])).toEqual(['t2', 't']);
    await page.evaluate(() => handles['target t'].update({ reach: undefined }));
    await eventually(page, current).toBe(null);
  });

  test('a target that is covered, clipped or hidden reaches nothing, and an empty one does', async () => {
    const page = await open(
      BASIC +
        box('cover', [250, 0, 200, 150], '') +
        box('panel', [300, 200, 100, 50], box('t2', [0, 60]), 'overflow:auto') +
        box('t3', [500, 20], '', 'visibility:hidden') +
        box('t4', [500, 400, 100, 0], ''),
      reachAll,
    );
    expect(await route(page, [290, 70], [350, 70], [350, 265], [490, 70], [550, 410])).toEqual([
      null,
      null,
      null,
      null,
      't4',
    ]);
  });

  test('an element as the reach counts wherever it is hit', async () => {
    const page = await open(
      box('s', [20, 20]) + box('around', [300, 20, 100, 400], box('t', [0, 0, 100, 30])),
      () => {
        source('#s');
        target('#t', { reach: $('#around') });
      },
    );
    expect(await route(page, [350, 400], [295, 30])).toEqual(['t', null]);
  });

  test('a source held to an axis looks past targets that would not take it', async () => {
    const page = await open(BASIC + box('other', [300, 200]), () => {
      source('#s', { axis: 'x' });
      target('#t');
      target('#other', { accepts: [] });
    });
    await drag(page, '#s', '#other');
    await expectLog(page, MOVED);
  });

  test("the gap between two cells is their row's", async () => {
    const cells = '<td style="width:50px;height:50px;padding:0"></td>'.repeat(2);
    const table = `<table style="border-spacing:20px"><tr id="t" class="target">${cells}</table>`;
    const page = await open(box('s', [20, 20]) + box('a', [300, 0, 300], table));
    expect(await route(page, [380, 45])).toEqual(['t']);
  });

  test('a popover that the release closes takes the drop, and not what it covered', async () => {
    const menu =
      '<div id="t" class="target" popover style="inset:20px auto auto 300px;width:90px;height:90px">';
    const page = await open(`${box('s', [20, 20])}${box('t2', [300, 20])}${menu}</div>`);
    await page.evaluate(() => $('#t').showPopover());
    expect(await route(page, '#t')).toEqual(['t']);
    await page.mouse.up();
    await expectLog(page, MOVED);
  });

  test.each([-1, '24', Number.NaN].map(String))(
    'a reach of %s throws at the call',
    async (reach) => {
      const page = await open();
      const register = (reach) => target('#s', { reach: reach === '24' ? reach : Number(reach) });
      await expect(page.evaluate(register, reach)).rejects.toThrow('Give pixels, 0 or more');
    },
  );
});
