import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { REPORT, reportApi } from '../../.ci/api-report.mjs';
import { ENTRY_POINTS, PLAIN, STANDALONE, specifierOf } from '../../.ci/entry-points.mjs';
import manifest from '../../package.json';
import { install, pack, repository, root, run } from './pack';

const SLOW = 900_000;
const require = createRequire(import.meta.url);
const outside = mkdtempSync(join(tmpdir(), 'dragchart-'));
const specifiers = Object.keys(PLAIN).map(specifierOf);

/** Runs consumer.js in a project, as ESM or CommonJS, and returns what it saw. */
async function consume(app, kind) {
  cpSync(join(import.meta.dirname, 'consumer.js'), join(app, `main.${kind}`));
  return JSON.parse(await run(app, 'node', `main.${kind}`, ...specifiers));
}

let tarball: string;
let installs: Record<string, Promise<string>>;

beforeAll(async () => {
  // A git URL takes the longest, so the other tests run meanwhile.
  const git = repository(join(outside, 'repository')).then((url) =>
    install(join(outside, 'git'), url),
  );
  git.catch(() => {});
  tarball = await pack(outside);
  installs = { git, tarball: install(join(outside, 'tarball'), tarball) };
}, SLOW);
afterAll(async () => {
  await Promise.allSettled(Object.values(installs ?? {}));
  rmSync(outside, { recursive: true, force: true });
}, SLOW);

/** What each entry point imports. One that is not here may import XState, and nothing else. */
const NEEDS = {
  index: ['xstate'],
  dom: ['xstate'],
  sortable: ['xstate'],
  movable: ['xstate'],
  native: ['xstate'],
  remote: ['xstate'],
  xdr: [],
  testing: ['xstate', 'xstate/graph'],
  inspect: ['xstate'],
  react: ['react', 'react-dom/client', 'xstate'],
  vue: ['vue', 'xstate'],
  svelte: ['svelte', 'svelte/reactivity', 'svelte/store', 'xstate'],
  solid: ['solid-js', 'solid-js/web', 'xstate'],
  angular: ['@angular/core', 'xstate'],
};

test.each(Object.keys(ENTRY_POINTS))(
  "%s pulls in no other entry point's dependencies",
  async (name) => {
    for (const extension of ['js', 'cjs']) {
      const entryPoints = [join(root, `dist/${name}.${extension}`)];
      const options = {
        bundle: true,
        write: false,
        metafile: true,
        packages: 'external',
        format: 'esm',
      };
      const { metafile, outputFiles } = await build({ entryPoints, logLevel: 'error', ...options });
      const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
      const needs = [...new Set(imports.map(({ path }) => path))].sort();
      expect(needs).toEqual(NEEDS[name] ?? needs.filter((path) => path === 'xstate'));
      expect(outputFiles[0].text.includes('ranksep'), "the panel's layout").toBe(
        name === 'inspect',
      );
    }
  },
);

test("`draggable` and `dropTarget` bring no R-tree, and nothing that is for XState's users", async () => {
  const bundled = async (contents) => {
    const stdin = { contents, resolveDir: root };
    return (await build({ stdin, bundle: true, write: false, logLevel: 'error', format: 'esm' }))
      .outputFiles[0].text;
  };
  const extras = (text) =>
    ['compareMinX', 'drag.started', 'copy-only', 'extends Machine'].filter((sign) =>
      text.includes(sign),
    );
  const all = "export * from './dist/index.js';";
  expect(extras(await bundled(all))).toHaveLength(4);
  expect(extras(await bundled("export { draggable, dropTarget } from './dist/dom.js';"))).toEqual(
    [],
  );
});

test.each(['js', 'cjs'])("react.%s begins with 'use client', and no other file does", (kind) => {
  const isClient = (file) =>
    readFileSync(join(root, 'dist', file), 'utf8').startsWith("'use client';");
  const files = readdirSync(join(root, 'dist')).filter((file) => file.endsWith(`.${kind}`));
  expect(files.filter(isClient)).toEqual([`react.${kind}`]);
});

test('the module for a page with no bundler has every export that is for production', () => {
  // Through Node itself, as Vitest would first spend seconds on transforming them.
  const namesIn = (file) => Object.keys(require(join(root, 'dist', file)));
  const names = Object.keys(STANDALONE).map((name) => namesIn(`${name}.js`));
  // If two entry points gave one name to different things, it would have neither.
  expect(namesIn('dragchart.min.js').sort()).toEqual([...new Set(names.flat())].sort());
  expect(names.flat()).toEqual(expect.arrayContaining(['offer', 'sortable', 'enableNativeDrags']));
  expect(names.flat()).not.toContain('simulateDrag');
});

test.concurrent(
  'the types compile, and a drag runs, with the lowest XState that is supported',
  async () => {
    const app = join(outside, 'lowest');
    const xstate = `xstate@${manifest.peerDependencies.xstate.slice('^'.length)}`;
    await install(app, tarball, xstate);
    const mains = ['main.mts', 'main.cts'];
    const program = [
      readFileSync(join(import.meta.dirname, 'consumer-types.ts'), 'utf8'),
      ...specifiers.map((specifier, n) => `export type * as entry${n} from '${specifier}';`),
    ];
    for (const main of mains) writeFileSync(join(app, main), program.join('\n'));
    const flags = ['--strict', '--noEmit', '--skipDefaultLibCheck', '--module', 'node16'];
    const tsc = require.resolve('typescript/bin/tsc');
    expect(await run(app, 'node', tsc, ...flags, ...mains)).toBe('');
    expect((await consume(app, 'mjs')).onDefaultHost).toBe('move');
  },
  SLOW,
);

test.concurrent(
  'publint and are-the-types-wrong find nothing',
  async () => {
    expect(await run(root, 'npx', 'publint', '--strict', tarball)).toContain('All good');
    expect(await run(root, 'npx', 'attw', tarball)).toContain('No problems found');
  },
  SLOW,
);

test.concurrent(
  'the public API is as its report says: `npm run api` rewrites that',
  () => {
    expect(reportApi()).toBe(readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n'));
  },
  SLOW,
);

describe.each(['tarball', 'git'])('installed from a %s', (name) => {
  const app = join(outside, name);
  beforeAll(async () => void (await installs[name]), SLOW);

  test('npm has no script to run, and warns of none', async () => {
    expect(await installs[name]).not.toMatch(/warn|script/i);
    const { scripts } = JSON.parse(readFileSync(join(app, 'node_modules/dragchart/package.json')));
    const asked = ['preinstall', 'install', 'postinstall', 'prepare'];
    expect(asked.filter((script) => script in scripts)).toEqual([]);
  });

  test('it brings XState and nothing else', () => {
    const installed = readdirSync(join(app, 'node_modules')).filter(
      (name) => !name.startsWith('.'),
    );
    expect(installed).toEqual(['dragchart', 'xstate']);
  });

  test.each(['mjs', 'cjs'])(
    'a drag runs from .%s, with one core and one default host',
    async (kind) => {
      expect(await consume(app, kind)).toEqual({
        isGlobalUntouched: true,
        value: 'Buy milk',
        result: 'move',
        xdr: [0, 0, 0, 1],
        onDefaultHost: 'move',
      });
    },
  );
});
