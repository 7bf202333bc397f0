import { expect, test } from 'vitest';
import { lift, moveTo, pause } from '../support/input';
import { BASIC, eventually, useScenes } from './scene';

const { open } = useScenes('chromium');

/** Counts the timers and frames that are pending, and all that were ever asked for. */
function countTimers() {
  Object.assign(window, { pending: new Set(), asked: 0 });
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [realStart, realStop] = [window[start], window[stop]];
    window[start] = (callback, delay) => {
      const id = realStart((now) => pending.delete(start + id) && callback(now), delay);
      pending.add(start + id);
      window.asked++;
      return id;
    };
    window[stop] = (id) => pending.delete(start + id) && realStop(id);
  }
}

async function countListeners(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Memory.getDOMCounters')).jsEventListeners;
}

test('after 1,000 drags and the removal of everything, nothing is left', async () => {
  const page = await open(BASIC, countTimers);
  const session = await page.createCDPSession();
  const mouse = (type, x) =>
    session.send('Input.dispatchMouseEvent', { type, x, y: 70, button: 'left', buttons: 1 });
  const key = (key) => session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, code: key });
  const markup = () => document.documentElement.outerHTML.replace(/ style="[^"]*"/g, '');
  const original = await page.evaluate(markup);

  await page.evaluate(() => wire());
  for (let done = 0; done < 1000; done += 4) {
    // A drop, a miss, a keyboard drop and a keyboard cancel. Each batch arrives in order.
    await Promise.all([
      ...[350, 600].flatMap((x) => [
        mouse('mousePressed', 70),
        mouse('mouseMoved', x),
        mouse('mouseReleased', x),
      ]),
      ...['Enter', 'Tab', 'Enter', 'Enter', 'Escape'].map(key),
    ]);
  }
  await eventually(page, () => log.filter((call) => call.startsWith('end')).length).toBe(1000);
  await page.evaluate(() => {
    for (const name of Object.keys(handles)) {
      handles[name].remove();
      delete handles[name];
    }
  });
  expect(await page.evaluate(() => pending.size)).toBe(0);
  expect(await page.evaluate(markup)).toBe(original);
  expect(await countListeners(page)).toBe(0);
  await session.send('DOM.enable');
  expect(await session.send('DOM.getDetachedDomNodes')).toEqual({ detachedNodes: [] });
}, 180_000);

test('a still pointer asks for no frame and no timer, even at the end of a scroller', async () => {
  const page = await open(`${BASIC}<div style="height:620px"></div>`, countTimers);
  await page.evaluate(() => wire());
  await lift(page, '#s');
  await moveTo(page, [350, 598]);
  await eventually(page, () => [scrollY, pending.size]).toEqual([20, 0]);
  await pause(200);
  const asked = await page.evaluate(() => asked);
  await pause(300);
  expect(await page.evaluate(() => asked)).toBe(asked);
});

test('targets get no listeners, and a drag measures only those that it meets', async () => {
  const page = await open();
  const before = await countListeners(page);
  await page.evaluate(() => {
    window.measured = 0;
    for (let n = 0; n < 2000; n++) {
      const element = document.body.appendChild(document.createElement('div'));
      element.getBoundingClientRect = () => window.measured++;
      dropTarget(element, { accepts: [accept(text, () => {})] });
    }
  });
  expect(await countListeners(page)).toBe(before);
  await lift(page, '#s');
  await moveTo(page, '#t');
  await page.mouse.up();
  expect(await page.evaluate(() => [log.at(-1), measured])).toEqual(['end move taken', 0]);
});

test('destroy cancels the drag and removes all, and the default host is made anew', async () => {
  const page = await open();
  await lift(page, '#s');
  const after = await page.evaluate(() => {
    const host = defaultHost();
    host.destroy();
    return [log, document.querySelectorAll('div,[tabindex]').length, host === defaultHost()];
  });
  expect(after).toEqual([['start s', 'end cancel destroyed'], 2, false]);
});

test.each([
  [() => draggable(null, { offers: [] }), 'draggable needs an element, and got null'],
  [() => draggable($('#s'), { offers: [] }), 'this <div> is draggable already'],
  [() => draggable($('#t'), { offers: [], axis: 'z' }), `axis is "z"`],
  [() => draggable($('#t'), { offers: [], handle: '#' }), 'not a valid selector'],
  [() => dropTarget($('#s'), { id: 't', accepts: [] }), 'target "t" exists already'],
  [() => draggable($('#t'), { offers: [], onEnd: 1 }), 'draggable: onEnd is 1'],
  [() => dropTarget($('#s'), { accepts: [], hitTest: [] }), 'dropTarget: hitTest is an object'],
  [() => dropTarget($('#s')), 'accepts must be an array'],
  [() => defaultHost().update({ keymap: 'amiga' }), '"amiga" is no keymap'],
])('mistake %# throws at the call', async (mistake, message) => {
  await expect((await open()).evaluate(mistake)).rejects.toThrow(message);
});
