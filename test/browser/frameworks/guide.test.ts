import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';
import { afterAll, expect, test } from 'vitest';
import { buildScript, FRAMEWORKS } from '../../frameworks/build';
import { eventually } from '../dom/scene';
import { drag, lift, moveTo, press } from '../support/input';
import { useBrowser } from '../support/use-browser';

const inRepo = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const guide = readFileSync(inRepo('docs/frameworks.md'), 'utf8');
const blocks = [...guide.matchAll(/^```(\w+)\r?\n(.*?)^```/gms)];
mkdirSync(inRepo('.cache'), { recursive: true });
const folder = mkdtempSync(inRepo('.cache/guide-'));
afterAll(() => rmSync(folder, { recursive: true }));

const { open } = useBrowser('chromium');

const MOUNTS = {
  react: `import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
    const show = (App, root) => createRoot(root).render(createElement(App));`,
  vue: `import { createApp } from 'vue'; const show = (App, root) => createApp(App).mount(root);`,
  svelte: `import { mount } from 'svelte'; const show = (App, target) => mount(App, { target });`,
  solid: `import { render } from 'solid-js/web'; const show = render;`,
  angular: `import { createApplication } from '@angular/platform-browser';
    import { provideZoneChangeDetection } from '@angular/core';
    const app = createApplication({ providers: HAS_ZONES ? [provideZoneChangeDetection()] : [] });
    const show = async (App, root) => (await app).bootstrap(App, root);`,
};

/** Writes out the guide's examples whose first line names this, and gives their paths. */
function examplesOf(name) {
  const named = blocks.filter(([, , code]) => code.split('\n')[0].toLowerCase().includes(name));
  return named.map(([, language, code], n) => {
    const path = `${folder}/${name.replace(' ', '-')}-${n}.${language}`;
    writeFileSync(path, code);
    return path;
  });
}

async function run(framework, entry, html) {
  const page = await open(html);
  await page.addScriptTag({ content: await buildScript(framework, entry) });
  await page.waitForSelector('[tabindex]');
  return page;
}

const expectTexts = (page, selector) =>
  eventually(
    page,
    (it) => [...document.querySelectorAll(it)].map((one) => one.textContent),
    selector,
  );

const compiled = {
  name: 'React, under React Compiler',
  folder: 'react',
  plugin: () => ({
    name: 'react-compiler',
    enforce: 'pre',
    transform(code, filename) {
      if (!filename.endsWith('.tsx')) return;
      const output = transformSync(code, {
        filename,
        configFile: false,
        parserOpts: { plugins: ['typescript', 'jsx'] },
        plugins: ['babel-plugin-react-compiler'],
      }).code;
      expect(output).toContain('react/compiler-runtime');
      return output;
    },
  }),
};

test.each([...FRAMEWORKS.filter(({ alias }) => !alias), compiled])(
  "the guide's examples work in $name",
  async (framework) => {
    const [list, notes] = examplesOf(framework.folder).map((path) => JSON.stringify(path));
    const entry = `${folder}/${framework.folder}.ts`;
    writeFileSync(
      entry,
      `import List from ${list}; import Notes from ${notes}; ${MOUNTS[framework.folder]}
      for (const App of [List, Notes]) show(App, document.body.appendChild(document.createElement('div')));`,
    );
    const page = await run(framework, entry, '<style>li{height:40px}</style>');
    await page.waitForSelector('p[tabindex]');
    await drag(page, 'li', 'li:last-child');
    await expectTexts(page, 'li').toEqual(['Dog', 'Rent', 'Milk']);
    await lift(page, 'p');
    await moveTo(page, 'p + p');
    await expectTexts(page, 'p').toEqual(['Dragging', 'move']);
    await page.mouse.up();
    await expectTexts(page, 'p').toEqual(['Buy milk', 'Buy milk']);
  },
  180_000,
);

test("the guide's web component moves, copies when locked, and survives being put elsewhere", async () => {
  const page = await run(
    {},
    examplesOf('web component')[0],
    `<style>note-box{display:block;height:150px} note-card{display:block;height:40px}</style>
    <note-box id="a"><note-card>Milk</note-card><note-card>Rent</note-card></note-box>
    <note-box id="b"></note-box>`,
  );
  await drag(page, 'note-card', '#b');
  await expectTexts(page, 'note-box').toEqual(['Rent', 'Milk']);
  await page.$eval('#a note-card', (card) => card.setAttribute('locked', ''));
  await drag(page, '#a note-card', '#b');
  await expectTexts(page, 'note-box').toEqual(['Rent', 'MilkRent']);

  await page.$eval('#b', (box) => document.body.prepend(box));
  await page.focus('#b note-card');
  await press(page, 'Space', 'Tab', 'Space');
  await expectTexts(page, 'note-box').toEqual(['Rent', 'RentMilk']);
  expect(await page.$$('note-card[tabindex]')).toHaveLength(3);
}, 90_000);
