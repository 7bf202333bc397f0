import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { BROWSERS, useScenes } from '../dom/scene';
import { frames } from '../support/input';
import { bundle } from '../support/serve';
import { BOOTSTRAP, BULMA, PICO, PLAIN, SHOELACE } from './components';
import { difference, screenshotOf } from './pixels';

const require = createRequire(import.meta.url);
const sheet = (path) => readFileSync(path, 'utf8');
const shoelace = (theme) =>
  sheet(require.resolve(`@shoelace-style/shoelace/dist/themes/${theme}.css`));

/** Each with its dark theme, which is set on an ancestor of the source and not of the preview. */
const LIBRARIES = {
  'plain CSS': [PLAIN, '', 'style="color-scheme:dark;color:CanvasText;background:Canvas"'],
  Bootstrap: [
    BOOTSTRAP,
    sheet(require.resolve('bootstrap/dist/css/bootstrap.css')),
    'data-bs-theme="dark" class="bg-body text-body"',
  ],
  Bulma: [
    BULMA,
    sheet(require.resolve('bulma/css/bulma.css')),
    'data-theme="dark" style="background:#14161a"',
  ],
  Pico: [
    PICO,
    sheet(require.resolve('@picocss/pico/css/pico.css')),
    'data-theme="dark" style="background:#13171f"',
  ],
  Shoelace: [
    SHOELACE,
    shoelace('light') + shoelace('dark'),
    'class="sl-theme-dark" style="background:#111;color:#eee"',
  ],
};
const CASES = Object.keys(LIBRARIES).flatMap((name) => [
  [name, 'light'],
  [name, 'dark'],
]);
/** What docs/previews.md names as out of reach. */
const KNOWN = { 'plain CSS': ['a child that is placed by an outer box'], Shoelace: ['range'] };
const RIGHT = 400;

/** Shows a component, lifts it with its preview so far to the right, and returns where it is. */
async function show(html, right) {
  defaultHost().driver.cancel();
  handles.shown?.remove();
  $('#stage').setHTMLUnsafe(html);
  const element = $('[data-source]') ?? $('#stage > :not(style)');
  await Promise.all([...document.images].map((image) => image.decode()));
  $('[data-scroll]')?.scrollTo(0, 25);

  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((it) => [
      it,
      ...(it.shadowRoot ? within(it.shadowRoot) : []),
    ]);
  const isLoading = (it) =>
    it.isUpdatePending || (it.matches('sl-icon') && !it.shadowRoot.querySelector('svg'));
  do await new Promise(requestAnimationFrame);
  while (within(document).some(isLoading));
  for (const part of within(document))
    for (const animation of part.getAnimations()) animation.cancel();
  const area = element.getBoundingClientRect().toJSON();
  const previewOffset = { x: area.width / 2 - right, y: area.height / 2 };
  // The grid undoes the nudge that a preview gets when no pointer holds it.
  const options = { id: 's', previewOffset, grid: 1000, keyboard: false, animation: false };
  handles.shown = source(element, options);
  defaultHost().driver.start('s');
  return area;
}

describe.each(BROWSERS)('in %s a preview has the pixels of its source', (browser) => {
  const { open } = useScenes(browser);

  test.each(CASES)('%s, %s', { timeout: 180_000 }, async (library, theme) => {
    const [components, css, dark] = LIBRARIES[library];
    const page = await open(
      `<style>${css}</style><main ${theme === 'dark' ? dark : ''}>
        <div style="height:600px;padding:20px;box-sizing:border-box"><div id="stage" style="width:340px"></div></div>
      </main>`,
    );
    if (library === 'Shoelace') {
      await page.addScriptTag({
        content: await bundle(new URL('./shoelace.page.ts', import.meta.url)),
      });
    }
    const unlike = {};
    for (const [name, html] of Object.entries(components)) {
      const area = await page.evaluate(show, html, RIGHT);
      await frames(page);
      const picture = await screenshotOf(page);
      const found = difference(picture, area, RIGHT);
      expect(area.width * area.height, name).toBeGreaterThan(0);
      if (!found) continue;
      unlike[name] = found;
      mkdirSync('.cache/previews', { recursive: true });
      writeFileSync(
        `.cache/previews/${browser} ${library} ${theme} ${name}.png`,
        PNG.sync.write(picture),
      );
    }
    expect(Object.keys(unlike), JSON.stringify(unlike)).toEqual(KNOWN[library] ?? []);
  });
});
