import { describe, expect, test } from 'vitest';
import { drag, lift, moveTo, pause } from '../support/input';
import { BASIC, BROWSERS, box, eventually, expectLog, MOVED, marks, useScenes } from './scene';

const tall = (id, height) => `<div id="${id}" class="target" style="height:${height}px"></div>`;

describe.each(BROWSERS)('a page that changes, in %s', (browser) => {
  const { open, publish } = useScenes(browser);

  test('the source unmounts and a target mounts under the still pointer', async () => {
    const page = await open(box('s', [20, 20]));
    await lift(page, '#s');
    await moveTo(page, [350, 70]);
    await page.evaluate(
      (html) => {
        handles['source s'].remove();
        $('#s').remove();
        document.body.insertAdjacentHTML('afterbegin', html);
        target('#t');
      },
      box('t', [300, 20]),
    );
    await eventually(page, marks).toEqual(['t data-drop-effect=move']);
    await page.mouse.up();
    await expectLog(page, MOVED);
  });

  test('a source that remounts under its id has the mark again', async () => {
    const page = await open();
    await lift(page, '#s');
    await page.evaluate(() => {
      handles['source s'].remove();
      $('#s').replaceWith($('#s').cloneNode());
      source('#s');
    });
    expect(await page.evaluate(marks)).toEqual(['s data-dragging']);
    await page.mouse.up();
    await eventually(page, marks).toEqual([]);
  });

  test('the whole page is torn down', async () => {
    const page = await open();
    await lift(page, '#s');
    await moveTo(page, '#t');
    await page.evaluate(() => {
      for (const handle of Object.values(handles)) handle.remove();
      document.body.replaceChildren();
    });
    await page.mouse.up();
    await expectLog(page, ['start s', 'enter t', 'leave t', 'end none no-target']);
    await eventually(page, () => document.querySelectorAll('div').length).toBe(0);
  });

  test.each([
    ['scrolls', () => $('#list').scrollTo(0, 300)],
    ['is restyled', () => $('#t1').style.setProperty('height', '0')],
    ['leaves with no word', () => $('#t1').remove()],
  ])('what is under a still pointer %s', async (_, change) => {
    const list = box(
      'list',
      [300, 0, 200, 300],
      tall('t1', 300) + tall('t2', 300),
      'overflow:auto',
    );
    const page = await open(box('s', [20, 20]) + list);
    await lift(page, '#s');
    await moveTo(page, [400, 150]);
    await page.evaluate(change);
    await expectLog(page, ['start s', 'enter t1', 'leave t1', 'enter t2']);
    await page.mouse.up();
  });

  test('options that change under a still pointer count', async () => {
    const page = await open();
    await lift(page, '#s');
    await moveTo(page, '#t');
    await page.evaluate(() => handles['target t'].update({ accepts: [] }));
    await eventually(page, marks).toEqual(['s data-dragging']);
    await page.evaluate(() => {
      handles['target t'].update({ accepts: [accept(text, () => log.push('new receiver'))] });
      handles['source s'].update({ onEnd: () => log.push('new onEnd') });
    });
    await eventually(page, marks).toContain('t data-drop-effect=move');
    await page.mouse.up();
    await expectLog(page, [
      'start s',
      'enter t',
      'leave t',
      'enter t',
      'new receiver',
      'new onEnd',
    ]);
  });

  test.each(['scale:2;transform-origin:0 0', 'zoom:2'])(
    "with %s, what is drawn is hit, in the target's own pixels",
    async (css) => {
      const scaled = box('frame', [0, 0, 190, 100], box('t', [150, 10]), `overflow:hidden;${css}`);
      const page = await open(scaled + box('s', [20, 20]));
      await drag(page, '#s', [420, 60]);
      await drag(page, '#s', [340, 60]);
      await expectLog(page, ['start s', 'end none no-target', ...MOVED]);
      expect(await page.evaluate(() => lastDrop)).toEqual({ x: 20, y: 20 });
    },
  );

  test('drags cross open shadow roots, and slotted text is in its wrapper', async () => {
    const page = await open('<div id="a"></div><div id="b">slotted</div>', () => {});
    await page.evaluate(
      (parts) => {
        for (const [id, html] of Object.entries(parts)) {
          $(id).attachShadow({ mode: 'open' }).innerHTML = html;
          wire($(id).shadowRoot);
        }
      },
      { '#a': box('s', [20, 20]), '#b': box('t', [300, 20], '<slot></slot>') },
    );
    await drag(page, [70, 70], [315, 28]);
    await expectLog(page, MOVED);
  });

  test('drags go into and out of a same-origin frame', async () => {
    const inner = publish(box('t2', [10, 10]) + box('s2', [150, 10]));
    const style = 'position:absolute;left:100px;top:300px;border:5px solid;padding:5px';
    const page = await open(`${BASIC}<iframe src="${inner}" style="${style}"></iframe>`, () => {
      wire();
      wire($('iframe').contentDocument);
    });
    await drag(page, '#s', [150, 340]);
    await expectLog(page, ['start s', 'enter t2', 't2 takes s', 'end move taken']);
    expect(await page.evaluate(() => log.splice(0) && lastDrop)).toEqual({ x: 30, y: 20 });
    await drag(page, [300, 350], [310, 50]);
    await expectLog(page, ['start s2', 'enter t', 't takes s2', 'end move taken']);
    expect(await page.evaluate(() => lastDrop)).toEqual({ x: 10, y: 30 });
  });

  test("a drag ends when its source's frame is removed", async () => {
    const frame = `<iframe src="${publish(box('s', [0, 0]))}"></iframe>`;
    const page = await open(frame, () => wire($('iframe').contentDocument));
    await lift(page, [50, 50]);
    await page.evaluate(() => $('iframe').remove());
    await expectLog(page, ['start s', 'end cancel pointer-lost']);
    await page.mouse.up();
  });

  test('a cross-origin frame does not take the drag, and hides what is under it', async () => {
    const src = publish('').replace('127.0.0.1', 'localhost');
    const frame = `<iframe src="${src}" style="position:absolute;left:350px;top:0"></iframe>`;
    const page = await open(BASIC + frame);
    await drag(page, '#s', [380, 70]);
    await drag(page, '#s', [320, 70]);
    await expectLog(page, ['start s', 'end none no-target', ...MOVED]);
  });

  test('the mark follows a target that another element takes over by its id', async () => {
    const page = await open(BASIC);
    await lift(page, '#s');
    await moveTo(page, '#t');
    await page.evaluate(() => {
      const old = $('#t');
      handles['target t'].remove();
      old.after(Object.assign(old.cloneNode(), { textContent: 'new' }));
      old.id = 'old';
      target('#t');
    });
    await eventually(page, marks).toContain('t data-drop-effect=move');
    expect(await page.$eval('#old', ({ dataset }) => ({ ...dataset }))).toEqual({});
    await eventually(page, () => $('[role=status]').textContent).toContain('Move to new.');
    await page.mouse.up();
  });

  describe('auto-scroll', () => {
    const nested = (css) =>
      box('s', [20, 20], 's', 'position:fixed') +
      box('inner', [300, 300, 200, 300], tall('t', 300).repeat(3), `overflow:auto;${css}`) +
      '<div style="height:900px"></div>';

    test.each(['', 'scroll-behavior:smooth', 'scroll-snap-type:y mandatory'])(
      'the inner goes steadily to its end, then the page, with "%s"',
      async (css) => {
        const page = await open(
          `<style>.target{scroll-snap-align:start}</style>${nested(css)}`,
          () => {
            source('#s');
            window.seen = [];
            addEventListener('scroll', () => seen.push([$('#inner').scrollTop, scrollY]), true);
          },
        );
        await lift(page, '#s');
        await moveTo(page, [400, 595]);
        await eventually(page, () => scrollY).toBe(300);
        await page.mouse.up();
        const seen = await page.evaluate(() => seen);
        const tops = seen.map(([top]) => top);
        expect(tops).toEqual(tops.toSorted((a, b) => a - b));
        expect(tops.filter((top) => top % 300).length).toBeGreaterThan(1);
        expect(seen.filter(([top, y]) => y > 0 && top < 600)).toEqual([]);
        expect(await page.$eval('#inner', ({ style }) => style.scrollSnapType)).toBe(
          css.includes('snap') ? 'y mandatory' : '',
        );
      },
    );

    test('a pointer that never rests scrolls too', async () => {
      const page = await open(nested(''), () => {
        source('#s');
        // With no timers, the host cannot find that the pointer has come to rest.
        window.setTimeout = () => 0;
      });
      await lift(page, '#s');
      let moves = 0;
      const jiggle = async () => {
        await moveTo(page, [400 + (moves++ % 2), 595]);
        return page.$eval('#inner', ({ scrollTop }) => scrollTop);
      };
      await expect.poll(jiggle, { timeout: 10_000 }).toBeGreaterThan(0);
      await page.mouse.up();
    });

    test.each([
      ['body{overflow:auto;height:600px}', [300, 0]],
      ['html{overflow:hidden} body{overflow:auto;height:600px}', [0, 300]],
      ['body{overflow:hidden}', [0, 0]],
    ])('with "%s" the page and the body scroll by %j', async (css, expected) => {
      const page = await open(`<style>${css}</style>${box('s', [20, 20])}${tall('t', 900)}`);
      await lift(page, '#s');
      await moveTo(page, [400, 595]);
      await pause(200);
      await eventually(page, () => [scrollY, document.body.scrollTop]).toEqual(expected);
      await page.mouse.up();
    });

    test('the page behind a modal dialog stays put', async () => {
      const dialog = `<dialog style="width:200px;height:200px">${box('s', [0, 0])}</dialog>`;
      const page = await open(`${dialog}<div style="height:900px"></div>`, () => {
        wire();
        $('dialog').showModal();
      });
      await lift(page, '#s');
      await moveTo(page, [400, 598]);
      await pause(200);
      await page.mouse.up();
      expect(await page.evaluate(() => scrollY)).toBe(0);
    });

    test('the band begins below a sticky header that scroll-padding tells of', async () => {
      const list = box(
        'list',
        [300, 0, 200, 400],
        tall('t', 900),
        'overflow:auto;scroll-padding-top:100px',
      );
      const page = await open(box('s', [20, 20]) + list);
      await page.evaluate(() => $('#list').scrollTo(0, 100));
      await lift(page, '#s');
      await moveTo(page, [400, 105]);
      await eventually(page, () => $('#list').scrollTop).toBe(0);
      await page.mouse.up();
    });

    test('a right-to-left row scrolls to the left', async () => {
      const row = box(
        'row',
        [300, 0, 300, 100],
        '<p style="width:500px">x',
        'overflow:auto;direction:rtl',
      );
      const page = await open(box('s', [20, 20]) + row);
      await lift(page, '#s');
      await moveTo(page, [303, 50]);
      await eventually(page, () => $('#row').scrollLeft).toBe(-200);
      await page.mouse.up();
    });

    test('nothing scrolls from a lift at the edge, or when it is turned off', async () => {
      const page = await open(`${box('s', [20, 560, 100, 40])}<div style="height:900px"></div>`);
      await lift(page, '#s');
      await pause(200);
      await page.mouse.up();
      await page.evaluate(() => defaultHost().update({ autoScroll: false }));
      await lift(page, '#s');
      await moveTo(page, [200, 598]);
      await pause(200);
      await page.mouse.up();
      expect(await page.evaluate(() => scrollY)).toBe(0);
    });
  });
});
