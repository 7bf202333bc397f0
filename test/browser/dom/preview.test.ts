import { describe, expect, test } from 'vitest';
import { drag, lift, moveTo, press } from '../support/input';
import {
  BASIC,
  BROWSERS,
  box,
  eventually,
  expectLog,
  MOVED,
  previewRect,
  useScenes,
} from './scene';

const previews = () => document.querySelectorAll('[data-drag-preview]').length;

/** The colour that is drawn at a point, from a screenshot. */
async function colourAt(page, x, y) {
  const png = await page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
  return page.evaluate(
    async (png, x, y) => {
      const bytes = Uint8Array.from(atob(png), (char) => char.charCodeAt(0));
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([bytes])), -x, -y);
      return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    },
    png,
    x,
    y,
  );
}

describe.each(BROWSERS)('the preview in %s', (browser) => {
  const { open, openBare } = useScenes(browser);

  test.each([
    ['plain', '', [20, 20, 100, 100]],
    ['clipped and moved', 'overflow:hidden;transform:translate(30px,10px)', [50, 30, 100, 100]],
    ['scaled', 'scale:1.5;transform-origin:0 0', [30, 30, 150, 150]],
    ['zoomed', 'zoom:1.5', [30, 30, 150, 150]],
  ])('keeps its size and grab point in a %s ancestor', async (_, css, [x, y, width, height]) => {
    const page = await open(box('frame', [0, 0, 200, 200], box('s', [20, 20]), css));
    await lift(page, [x + 10, y + 20]);
    await moveTo(page, [500, 400]);
    expect(await page.evaluate(previewRect)).toEqual([490, 380, width, height]);
    await page.mouse.up();
  });

  test('keeps its grab point on a zoomed page, and for an SVG shape', async () => {
    const shape = '<circle id="s" class="source" cx="10" cy="10" r="5" fill="red"/>';
    const page = await open(
      `<style>html{zoom:2}</style><svg viewBox="0 0 50 50" width="100">${shape}</svg>`,
    );
    await lift(page, [40, 40]);
    await moveTo(page, [500, 400]);
    expect(await page.evaluate(previewRect)).toEqual([480, 380, 40, 40]);
    expect(await colourAt(page, 500, 400)).toEqual([255, 0, 0]);
    await page.mouse.up();
  });

  test('looks as the source did, above a modal dialog, and dims nothing', async () => {
    const page = await open(
      `<style>dialog #s{background:rgb(0,0,255)} [data-dragging]{opacity:0} ::backdrop{background:red}</style>
      <dialog style="margin:0;width:500px;height:300px;background:lime">${BASIC}</dialog>`,
      () => {
        wire();
        $('dialog').showModal();
      },
    );
    await lift(page, '#s');
    await moveTo(page, '#t');
    expect(await colourAt(page, 350, 90)).toEqual([0, 0, 255]);
    expect(await colourAt(page, 200, 250)).toEqual([0, 255, 0]);
    await page.mouse.up();
    await expectLog(page, MOVED);
  });

  test('text takes the colour behind it along, and controls keep their native look', async () => {
    const content = box('s', [20, 20], 'text <button>b</button><progress></progress>');
    const page = await open(box('frame', [0, 0, 200, 200], content, 'background:rgb(0,0,255)'));
    await lift(page, [100, 110]);
    await moveTo(page, [500, 400]);
    expect(await colourAt(page, 500, 400)).toEqual([0, 0, 255]);
    const styles = (controls) => controls.map(({ style }) => style.borderTop + style.background);
    expect(await page.$$eval('[data-drag-preview] :is(button,progress)', styles)).toEqual(['', '']);
    await page.mouse.up();
  });

  test('shows what fields hold, and repeats no id, name or custom element', async () => {
    const content = '<input type="radio" name="r" checked><input id="field"><x-tag></x-tag>';
    const page = await open(box('s', [20, 20], content), () => {
      wire();
      $('#field').value = 'typed';
      customElements.define(
        'x-tag',
        class extends HTMLElement {
          connectedCallback() {
            log.push('connected');
            this.attachShadow({ mode: 'open' }).append('from the shadow');
          }
        },
      );
    });
    await lift(page, [100, 110]);
    const seen = await page.$eval('[data-drag-preview]', (box) => ({
      text: box.textContent,
      value: box.querySelectorAll('input')[1].value,
      named: box.querySelectorAll('[id],[name],[class]').length,
      isChecked: $('[name=r]').checked,
    }));
    expect(seen).toEqual({ text: 'from the shadow', value: 'typed', named: 0, isChecked: true });
    await expectLog(page, ['connected', 'start s']);
    await page.mouse.up();
  });

  test("can be an image, the user's own rendering, or nothing", async () => {
    const page = await open();
    const dragWith = async (change) => {
      await page.evaluate(change);
      await lift(page, '#s');
      await moveTo(page, '#t');
      const rect = await page.evaluate(previewRect);
      await page.mouse.up();
      await eventually(page, previews).toBe(0);
      return rect;
    };
    const image = await dragWith(() => {
      const preview = new Image(40, 20);
      preview.style.display = 'block';
      handles['source s'].update({ preview });
    });
    expect(image).toEqual([330, 60, 40, 20]);
    const rendered = await dragWith(() =>
      handles['source s'].update({
        previewOffset: { x: -5, y: -5 },
        preview: (container) => {
          container.innerHTML = '<div style="width:30px;height:10px"></div>';
          return () => log.push('cleaned up');
        },
      }),
    );
    expect(rendered).toEqual([355, 75, 30, 10]);
    expect(await page.evaluate(() => log)).toContain('cleaned up');
    expect(await dragWith(() => handles['source s'].update({ preview: false }))).toBeUndefined();
  });

  test('one that throws is reported, and the drag goes on', async () => {
    const page = await open(BASIC, () => {
      defaultHost().update({ onError: ({ message }) => log.push(message) });
      source('#s', { preview: () => JSON.parse('{}').missing.call() });
      target('#t');
    });
    await drag(page, '#s', '#t');
    await expectLog(page, [expect.stringContaining('undefined'), ...MOVED]);
    expect(await page.evaluate(previews)).toBe(0);
  });

  test.each([
    [{ axis: 'x' }, [253, 20]],
    [{ axis: 'y' }, [20, 197]],
    [{ grid: 50 }, [270, 220]],
    [{ grid: { x: 100, y: 0 } }, [220, 197]],
    [{ within: '#pen' }, [150, 100]],
  ])('%j holds it at %j', async (options, expected) => {
    const page = await open(box('pen', [0, 0, 250, 200], box('s', [20, 20])));
    await page.evaluate(
      (options) => handles['source s'].update({ ...options, within: $(options.within) }),
      options,
    );
    await lift(page, '#s');
    await moveTo(page, [303, 247]);
    expect(await page.evaluate(previewRect)).toEqual([...expected, 100, 100]);
    await page.mouse.up();
  });

  test('held to an axis, it drops where it is when the pointer is over nothing', async () => {
    const page = await open();
    await page.evaluate(() => handles['source s'].update({ axis: 'x' }));
    await drag(page, '#s', [350, 400]);
    await expectLog(page, MOVED);
  });

  const RED = [255, 0, 0];

  test('shows an image whose URL was revoked, and the frame of a video', async () => {
    const media = '<img style="display:block"><video muted style="display:block"></video>';
    const page = await open(box('s', [20, 20], media), async () => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 100, height: 50 });
      const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'red' });
      const paint = () => context.fillRect(0, 0, 100, 50);
      paint();
      $('img').src = URL.createObjectURL(await new Promise((resolve) => canvas.toBlob(resolve)));
      await $('img').decode();
      URL.revokeObjectURL($('img').src);
      $('video').srcObject = canvas.captureStream();
      setInterval(paint, 20);
      await $('video').play();
      await new Promise((resolve) => $('video').requestVideoFrameCallback(resolve));
      wire();
    });
    await lift(page, '#s');
    await moveTo(page, [500, 400]);
    expect(await colourAt(page, 500, 375)).toEqual(RED);
    expect(await colourAt(page, 500, 425)).toEqual(RED.map((part) => expect.closeTo(part, -1)));
    await page.mouse.up();
  });

  test('text in a child takes along every colour that shows through', async () => {
    const source = box('s', [20, 20], '<p>white</p>', 'color:white;background:rgb(255 0 0/.2)');
    const page = await open(box('frame', [0, 0, 200, 200], source, 'background:rgb(0,0,255)'));
    await lift(page, [100, 110]);
    await moveTo(page, [500, 400]);
    expect(await colourAt(page, 500, 400)).toEqual([51, 0, 204]);
    await page.mouse.up();
  });

  test('keeps its clips and gradients when the source is hidden', async () => {
    const svg = `<svg><clipPath id="clip"><rect width="99" height="99"/></clipPath>
      <linearGradient id="paint"><stop stop-color="red"/></linearGradient>
      <rect width="100" height="100" clip-path="url(#clip)" fill="url(#paint)"/></svg>`;
    const page = await open(
      `<style>[data-dragging]{display:none}</style>${box('s', [20, 20], svg)}`,
    );
    await lift(page, '#s');
    await moveTo(page, [500, 400]);
    expect(await colourAt(page, 500, 400)).toEqual(RED);
    expect(await page.$$('#clip, #paint')).toHaveLength(2);
    await page.mouse.up();
  });

  test("does not trail behind under the page's transitions", async () => {
    const page = await open(`<style>*{transition:all 60s}</style>${BASIC}`);
    await lift(page, '#s');
    await moveTo(page, [500, 400]);
    expect(await page.evaluate(previewRect)).toEqual([450, 350, 100, 100]);
    await page.mouse.up();
  });

  test.each(['the page', 'a shadow root'])(
    'stays above a popover that opens in %s',
    async (where) => {
      const popover = '<div popover style="width:100%;height:100%;pointer-events:none"></div>';
      const inShadow = `<div id="menu"><template shadowrootmode="open">${popover}</template></div>`;
      const html = `<style>#s{background:red}</style>${BASIC}${where === 'the page' ? popover : inShadow}`;
      const page = await open(html, () => {
        source('#s');
        target('#t', {
          onEnter: () => ($('[popover]') ?? $('#menu').shadowRoot.firstChild).showPopover(),
        });
      });
      await lift(page, '#s');
      await moveTo(page, '#t');
      await expect.poll(() => colourAt(page, 350, 90), { timeout: 10_000 }).toEqual(RED);
      await page.mouse.up();
    },
  );

  test.each([
    ['source', 100],
    ['badge', 30],
  ])("the app's own %s inherits as the source does, and is %i px wide", async (name, width) => {
    const theme = '--tint:rgb(1,2,3);font:20px/2 serif;color:rgb(4,5,6);border:9px solid';
    const page = await open(box('frame', [0, 0, 200, 200], box('s', [20, 20]), theme));
    await page.evaluate((name) => {
      const html = `<div class="${name}" style="background:var(--tint);font-size:.5em"><p style="width:30px;height:9px"></p></div>`;
      const preview = (container) => void setTimeout(() => container.setHTMLUnsafe(html));
      handles['source s'].update({ preview });
    }, name);
    await lift(page, '#s');
    const shown = await page.waitForSelector('[data-drag-preview] > *');
    const read = (element) => {
      const { backgroundColor, color, lineHeight, width } = getComputedStyle(element);
      return [backgroundColor, color, lineHeight, width];
    };
    expect(await shown.evaluate(read)).toEqual([
      'rgb(1, 2, 3)',
      'rgb(4, 5, 6)',
      '20px',
      `${width}px`,
    ]);
    await page.mouse.up();
  });

  test('a large source is copied only so far', async () => {
    const page = await open(box('s', [20, 20], '<b>x</b>'.repeat(5000), 'overflow:hidden'));
    await lift(page, '#s');
    expect(await page.$eval('[data-drag-preview]', (box) => box.querySelectorAll('*').length)).toBe(
      300,
    );
    await page.mouse.up();
  });

  test('flies home as `animation` says, and refuses one that makes no sense', async () => {
    const page = await open();
    const update = (animation) => handles['source s'].update({ animation });
    for (const wrong of [true, 300, { duration: -1 }, { duration: '1s' }, { easing: 'bouncy' }]) {
      await expect(page.evaluate(update, wrong)).rejects.toThrow('animation must be');
    }
    await page.evaluate(update, false);
    await drag(page, '#s', [500, 400]);
    await expectLog(page, ['start s', 'end none no-target']);
    expect(await page.evaluate(previews)).toBe(0);
    await page.evaluate(update, { duration: 60_000, easing: 'linear' });
    await drag(page, '#s', [500, 400]);
    await eventually(page, () => document.getAnimations()[0]?.effect.getTiming()).toMatchObject({
      duration: 60_000,
      easing: 'linear',
    });
  });

  const recordGlides = () => {
    wire();
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      animation.finish();
      const { x, y } = this.getBoundingClientRect();
      log.push(`glide to ${Math.round(x)},${Math.round(y)}`);
      return animation;
    };
  };

  test('glides to where the source now is when the drag fails', async () => {
    const page = await open(BASIC, recordGlides);
    await lift(page, '#s');
    await moveTo(page, [500, 400]);
    await page.evaluate(() => $('#s').style.setProperty('top', '50px'));
    await press(page, 'Escape');
    await page.mouse.up();
    await expectLog(page, ['start s', 'glide to 20,50', 'end cancel escape']);
    await eventually(page, previews).toBe(0);
  });

  if (browser === 'chromium') {
    test('does not glide when reduced motion is asked for', async () => {
      const page = await open(BASIC, recordGlides);
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
      await drag(page, '#s', [500, 400]);
      await expectLog(page, ['start s', 'end none no-target']);
      expect(await page.evaluate(previews)).toBe(0);
    });
  }

  test('works under a strict Content-Security-Policy with Trusted Types', async () => {
    const policy =
      "default-src 'none'; img-src 'self'; script-src 'self'; require-trusted-types-for 'script'";
    const page = await openBare('<p id="s" class="source">s<p id="t" class="target">t', {
      headers: { 'content-security-policy': policy },
    });
    await page.evaluate(() => {
      addEventListener('securitypolicyviolation', (event) => log.push(event.violatedDirective));
      $('#s').style.background = 'rgb(0,0,255)';
      wire();
    });
    await lift(page, '#s');
    await moveTo(page, '#t');
    const colour = (copy) => getComputedStyle(copy).backgroundColor;
    expect(await page.$eval('[data-drag-preview] > *', colour)).toBe('rgb(0, 0, 255)');
    await page.mouse.up();
    await expectLog(page, MOVED);
  });
});
