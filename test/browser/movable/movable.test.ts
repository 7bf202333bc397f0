import { describe, expect, test } from 'vitest';
import { announced, BROWSERS, eventually, expectLog } from '../dom/scene';
import { frames, lift, moveTo, pointOf, press, touchOf } from '../support/input';
import { useBrowser } from '../support/use-browser';

const NOTE = '<div id="note">Note</div>';
const board = (css = '', content = NOTE) => `<style>
  body { margin: 0 }
  #board { position: relative; width: 300px; height: 240px; transform-origin: 0 0; ${css} }
  div#note { position: absolute; left: 0; top: 0; width: 60px; height: 40px; background: gold }
  #bin { position: absolute; left: 600px; top: 20px; width: 100px; height: 100px }
  </style><div id="board">${content}</div><div id="bin">Bin</div>`;
const moved = (x, y) => [`change ${x},${y}`, 'end move'];
const middle = (page) => pointOf(page, '#note');
const expectMiddle = (page, point) =>
  expect.poll(() => middle(page), { timeout: 10_000 }).toEqual(point);
const expectAtRest = (page) => eventually(page, () => document.getAnimations().length).toBe(0);

/** Lifts the note by its middle and takes it so far. Returns where the pointer is. */
async function pull(page, [right, down]) {
  const [x, y] = await middle(page);
  await lift(page, '#note');
  await moveTo(page, [x + right, y + down]);
  return [x + right, y + down];
}

describe.each(BROWSERS)('a movable element in %s', (browser) => {
  const tools = useBrowser(browser, new URL('./page.ts', import.meta.url));
  async function open(html = board(), options = {}, viewport = {}) {
    const page = await tools.open(html, viewport);
    await page.evaluate((options) => note(options), options);
    return page;
  }

  const shape =
    '<svg viewBox="0 0 150 120" width="300"><rect id="note" width="30" height="20"/></svg>';
  test.each([
    ['no scale', board(), {}, [140, 100]],
    ['a scale', board('scale:2'), { by: 'translate' }, [90, 70]],
    ['a zoom', board('zoom:0.5'), {}, [240, 160]],
    ['a turn', board('margin-left:300px;rotate:90deg'), {}, [100, -60]],
    ['a transform of its own', board('transform:scale(2,1)'), { by: 'transform' }, [90, 100]],
    ['a viewBox', board('', shape), { by: 'svg' }, [90, 70]],
    [
      'transitions',
      `<style>[data-dragging],.on{transition:all 60s}</style>${board()}`,
      {},
      [140, 100],
    ],
  ])('follows the pointer and lands there, under %s', async (_, html, options, [x, y]) => {
    const page = await open(html, options);
    await middle(page);
    await page.evaluate(() => $('#note').classList.add('on'));
    const pointer = await pull(page, [100, 60]);
    expect(await middle(page)).toEqual(pointer);
    expect(await page.$('[data-drag-preview]')).toBe(null);
    await page.mouse.up();
    await expectLog(page, moved(x, y));
    await expectAtRest(page);
    expect(await middle(page)).toEqual(pointer);
  });

  test('stays under a still pointer while the board scrolls and zooms', async () => {
    const page = await open(board('overflow:auto', `${NOTE}<div style="height:900px"></div>`), {
      autoScroll: false,
    });
    const pointer = await pull(page, [100, 60]);
    await page.evaluate(() => $('#board').scrollTo(0, 50));
    await expectMiddle(page, pointer);
    await page.evaluate(() => $('#board').style.setProperty('scale', '2'));
    await expectMiddle(page, pointer);
    await page.mouse.up();
    await expectLog(page, moved(55, 90));
  });

  test.each([
    [{ axis: 'y' }, [113, 67], [40, 107]],
    [{ grid: 25 }, [113, 67], [150, 100]],
    [{ within: '#board' }, [600, 400], [240, 200]],
    [{ within: '#board', grid: 70 }, [600, -50], [210, 0]],
  ])('%j takes a pull of %j to %j', async (options, distance, [x, y]) => {
    const look = '<style>[data-dragging]{scale:1.2}</style>';
    const page = await open(look + board('border:5px solid'), options);
    await pull(page, distance);
    await page.mouse.up();
    await expectLog(page, moved(x, y));
  });

  test('keeps within all that a scaled scroller can scroll to', async () => {
    const html = board(
      'scale:0.5;overflow:auto;scrollbar-width:none',
      `${NOTE}<div style="height:900px"></div>`,
    );
    const page = await open(html, { within: '#board', autoScroll: false });
    await pull(page, [500, 500]);
    await page.evaluate(() => $('#board').scrollTo(0, 300));
    await page.mouse.up();
    await expectLog(page, moved(240, 860));
  });

  test('waits at its new place for a save, and goes back if that fails', async () => {
    const page = await open(board(), { isSlow: true });
    const pointer = await pull(page, [100, 60]);
    await page.mouse.up();
    await page.waitForSelector('#note[data-drop-pending]');
    await frames(page);
    expect(await middle(page)).toEqual(pointer);
    await page.evaluate(() => save.reject(new Error('offline')));
    await expectMiddle(page, [70, 60]);
    await expectAtRest(page);

    await pull(page, [100, 60]);
    await page.mouse.up();
    // An app that renders the position before it is saved must not move it twice.
    await page.evaluate(() => render({ x: 140, y: 100 }));
    await frames(page);
    expect(await middle(page)).toEqual(pointer);
    await page.evaluate(() => save.resolve());
    await expectLog(page, ['change 140,100', 'end error', ...moved(140, 100)]);
    await expectAtRest(page);
    expect(await middle(page)).toEqual(pointer);
  });

  test('goes back after Escape, and when the app renders nothing', async () => {
    const page = await open();
    await pull(page, [100, 60]);
    await press(page, 'Escape');
    await page.mouse.up();
    await expectAtRest(page);
    await page.evaluate(() => handle.update({ onChange() {} }));
    await pull(page, [100, 60]);
    await page.mouse.up();
    await expectLog(page, ['end cancel', 'end move']);
    await expectAtRest(page);
    expect(await middle(page)).toEqual([70, 60]);
  });

  test('moves by keys, as far as its bounds, and says where it is', async () => {
    const page = await open(board('scale:2'), { step: 30, within: '#board' });
    await page.focus('#note');
    await press(page, 'Space', 'ArrowRight', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown');
    await eventually(page, announced).toMatch(/Move to 70 from the left, 30 from the top\.$/);
    expect(await middle(page)).toEqual([200, 100]);
    await press(page, 'Space');
    await expectLog(page, moved(70, 30));
    await eventually(page, announced).toBe('Moved Note to 70 from the left, 30 from the top.');
    await eventually(page, () => document.activeElement.id).toBe('note');
  });

  test('a video in it goes on playing', async () => {
    const page = await open(board('', '<div id="note"><video muted width="60"></video></div>'));
    await page.evaluate(() => {
      const context = document.createElement('canvas').getContext('2d');
      setInterval(() => context.fillRect(0, 0, 9, 9), 20);
      return Object.assign($('video'), { srcObject: context.canvas.captureStream() }).play();
    });
    const pointer = await pull(page, [100, 60]);
    await page.$eval(
      'video',
      (it) => new Promise((next) => it.requestVideoFrameCallback(() => next())),
    );
    expect(
      await page.evaluate(([x, y]) => document.elementFromPoint(x, y) === $('video'), pointer),
    ).toBe(true);
    await page.mouse.up();
  });

  test('a recording of a drag replays to the same position at another zoom', async () => {
    const page = await open(board('scale:2'));
    await page.evaluate(() => {
      window.recorder = createRecorder();
      defaultHost().update({ inspect: recorder.inspect });
    });
    await pull(page, [100, 60]);
    await page.mouse.up();
    await page.evaluate(async () => {
      render({ x: 0, y: 0 });
      $('#board').style.scale = '1';
      await replayRecording(recorder.getRecording(), { driver: defaultHost().driver });
      await simulateDrag($('#note'), $('#board'), { at: { x: 200, y: 10 } });
    });
    await expectLog(page, [...moved(90, 70), ...moved(90, 70), ...moved(200, 10)]);
  });

  test('moves by two clicks', async () => {
    const page = await open(board(), { clickToDrag: true });
    await page.mouse.click(50, 50);
    await page.mouse.click(150, 200);
    await expectLog(page, moved(140, 190));
  });

  test('with offers it drops on other targets, but not on those that it is in', async () => {
    const page = await open();
    await page.evaluate(() => {
      handle.update({ offers: [offer(text, 'note')] });
      for (const id of ['board', 'bin']) {
        dropTarget($(`#${id}`), { accepts: [accept(text, () => log.push(`${id} takes`))] });
      }
    });
    await pull(page, [100, 60]);
    await page.mouse.up();
    await lift(page, '#note');
    await moveTo(page, '#bin', 3);
    expect(await middle(page)).toEqual([650, 70]);
    await page.mouse.up();
    await expectAtRest(page);
    await page.focus('#note');
    await press(page, 'Space', 'Tab', 'Space');
    const taken = ['bin takes', 'remove', 'end move'];
    await expectLog(page, [...moved(140, 100), ...taken, ...taken]);
  });

  test('a plain source tells how far it has moved, and a drop where its preview is', async () => {
    const page = await tools.open(board('scale:2'));
    await page.evaluate(() => {
      const onMove = (move) => Object.assign(window, { move });
      draggable($('#bin'), { offers: [offer(text, '')], onMove });
      dropTarget($('#board'), { accepts: [accept(text, (_, { rect }) => log.push(rect))] });
    });
    await lift(page, [680, 100]);
    await moveTo(page, [280, 300]);
    await page.mouse.up();
    expect(await page.evaluate(() => move)).toEqual({
      x: 280,
      y: 300,
      distance: { x: -400, y: 200 },
    });
    await page.focus('#bin');
    await press(page, 'Space', 'Tab', 'Space');
    const size = { width: 50, height: 50 };
    await expectLog(page, [
      { x: 100, y: 110, ...size },
      { x: 125, y: 95, ...size },
    ]);
  });

  if (browser === 'chromium') {
    test('lands when it is let go outside the window', async () => {
      const page = await open(board(), { within: '#board' });
      await pull(page, [100, -200]);
      await page.mouse.up();
      await expectLog(page, moved(140, 0));
    });

    test('moves by touch', async () => {
      const page = await open(board('scale:2'), {}, { hasTouch: true });
      const finger = await touchOf(page);
      await finger.down('#note');
      await page.waitForSelector('[data-dragging]');
      await finger.move([240, 180]);
      await finger.up();
      await expectLog(page, moved(90, 70));
    });
  }
});
