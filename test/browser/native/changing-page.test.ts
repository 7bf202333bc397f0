import { describe, expect, it } from 'vitest';
import { box, eventually, expectLog, marks } from '../dom/scene';
import { dragOver, dropOn, expectNow, NOWHERE, useDisk, usePages } from './drags';

const ZONE = box('t', [300, 20, 200, 200], box('child', [50, 50]));
const COPIED = ['enter t', 't takes copy', 'outside copy taken'];
const LOST = ['enter t', 'leave t', 'outside cancel pointer-lost'];
const replaceChild = () => $('#child').replaceWith($('#child').cloneNode());

describe('unpaired events, frames and a page that changes', () => {
  const { open } = usePages();
  const disk = useDisk();

  async function hover(setUp = () => zone('#t')) {
    const page = await open(ZONE, setUp);
    const drag = await dragOver(page, disk('a.txt'));
    await drag.over('#child');
    await expectLog(page, ['enter t']);
    return { page, drag };
  }

  it('stays on a target from child to child, and ends on leaving the window', async () => {
    const { page, drag } = await hover();
    await drag.over([310, 30]);
    await drag.over('#child');
    await drag.leave();
    await expectLog(page, LOST);
  });

  it('ends when it leaves from a child that was replaced', async () => {
    const { page, drag } = await hover();
    await page.evaluate(replaceChild);
    await drag.leave();
    await expectLog(page, LOST);
    await expectNow(page, marks, []);
  });

  it('drops on a child that was replaced', async () => {
    const { page, drag } = await hover();
    await page.evaluate(replaceChild);
    await drag.release('#child');
    await expectLog(page, COPIED);
  });

  it('ends when the mouse is back', async () => {
    const { page } = await hover();
    await page.mouse.move(...NOWHERE);
    await expectLog(page, LOST);
  });

  it('ends once when the mouse is back just before the drop', async () => {
    const { page, drag } = await hover(() => {
      zone('#t');
      const move = new PointerEvent('pointermove', { pointerType: 'mouse', bubbles: true });
      addEventListener('dragover', () => document.body.dispatchEvent(move));
    });
    await drag.drop('#child');
    await expectLog(page, COPIED);
  });

  it('ends after a silence, and still takes a drop that comes later', async () => {
    const { page, drag } = await hover();
    await page.evaluate(() => clock.increment(4999));
    await expectNow(page, marks, ['t data-drop-effect=copy']);
    await page.evaluate(() => clock.increment(1));
    await expectNow(page, marks, []);
    await drag.release('#child');
    await expectLog(page, [...LOST, ...COPIED]);
  });

  it('does not start again once it is cancelled, but the next drag does', async () => {
    const { page, drag } = await hover();
    await page.evaluate(() => host.driver.cancel());
    await drag.drop('#child');
    await dropOn(page, '#child', disk('b.txt'));
    await expectLog(page, ['enter t', 'leave t', 'outside cancel requested', ...COPIED]);
  });

  it('follows a target that is replaced', async () => {
    const { page, drag } = await hover();
    await page.evaluate(() => {
      handles['target t'].remove();
      zone('#child');
    });
    await drag.drop('#child');
    await expectLog(page, ['enter t', 'leave t', 'enter child', 'child takes copy', COPIED[2]]);
  });

  it.each(['disable()', 'host.destroy()'])('leaves no listener after %s', async (call) => {
    const { page } = await hover();
    const session = await page.createCDPSession();
    const listeners = async () => {
      const types = [];
      for (const expression of ['window', 'document', '$("#child")']) {
        const { result } = await session.send('Runtime.evaluate', { expression });
        const found = await session.send('DOMDebugger.getEventListeners', result);
        types.push(...found.listeners.map(({ type }) => type));
      }
      return types;
    };
    expect(await listeners()).toContain('drop');
    await page.evaluate(call);
    expect(await listeners()).toEqual([]);
    await expectNow(page, marks, []);
  });

  it('tells targets apart within a shadow root', async () => {
    const page = await open(box('shell', [0, 0], ''), () => {
      const root = $('#shell').attachShadow({ mode: 'open' });
      root.innerHTML = '<p id="a" style="height:50px">a</p><p id="t" style="height:50px">t</p>';
      for (const element of root.children) zone(element);
    });
    const drag = await dragOver(page, disk('a.txt'));
    await drag.over('#shell >>> #a');
    await drag.drop('#shell >>> #t');
    await expectLog(page, ['enter a', 'leave a', ...COPIED]);
  });

  it.each([
    ['in', 'zone(frame.contentDocument.querySelector("p"))', { x: 40, y: 30 }],
    ['around', 'zone("#shell", files, { id: "t" })', { x: 40, y: 30 }],
  ])('drops on a target %s a frame that was added later', async (_, register, local) => {
    const page = await open(box('shell', [200, 100, 300, 150], ''), async () => {
      window.frame = Object.assign(document.createElement('iframe'), {
        srcdoc: '<body style="margin:0"><p id="t" style="margin:0;height:100px">',
        style: 'border:0',
      });
      $('#shell').append(frame);
      await new Promise((resolve) => frame.addEventListener('load', resolve));
    });
    await page.evaluate(`${register}.update({ onEnter: undefined, onDrop({ x, y }) {
      window.local = { x, y };
    } })`);
    const drag = await dragOver(page, disk('d/a.txt'));
    await drag.over(NOWHERE);
    await drag.drop([240, 130]);
    await eventually(page, () => log.slice(-2)).toEqual(COPIED.slice(1));
    await expectNow(page, () => [local, taken[0].path], [local, 'd/a.txt']);
  });
});
