import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { REPORT, reportApi } from '../../.ci/api-report.mjs';
import manifest from '../../package.json';

const SLOW = 900_000;
const root = resolve(import.meta.dirname, '../..');
const outside = mkdtempSync(join(tmpdir(), 'dragchart-'));
const tarball = join(outside, `dragchart-${manifest.version}.tgz`);
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle)|NODE_ENV)/.test(name),
    ),
  ),
  JSDOM: createRequire(import.meta.url).resolve('jsdom'),
};

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Makes a project in a new folder, with these packages. */
function install(app, ...packages) {
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{}');
  return run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
}

/** Runs consumer.js in a project, as ESM or CommonJS, and returns what it saw. */
async function consume(app, kind) {
  cpSync(join(import.meta.dirname, 'consumer.js'), join(app, `main.${kind}`));
  return JSON.parse(await run(app, 'node', `main.${kind}`));
}

/** A git repository of the working tree as it now is. */
async function repository() {
  const folder = join(outside, 'repository');
  const files = await run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.trim().split('\n')) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  await run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-qm',
    'Test',
  );
  return `git+${pathToFileURL(folder)}`;
}

beforeAll(() => run(root, 'npm', 'pack', '--pack-destination', outside), SLOW);
afterAll(() => rmSync(outside, { recursive: true, force: true }));

describe.each([
  ['tarball', () => tarball],
  ['git', repository],
])('installed from a %s', (name, source) => {
  const app = join(outside, name);
  beforeAll(async () => install(app, await source()), SLOW);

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

const NEEDS = {
  index: ['xstate'],
  dom: ['xstate'],
  sortable: ['xstate'],
  native: ['xstate'],
  remote: ['xstate'],
  xdr: [],
  testing: ['xstate', 'xstate/graph'],
  inspect: ['xstate'],
  react: ['react', 'react-dom/client', 'xstate'],
  vue: ['vue', 'xstate'],
  svelte: ['svelte', 'svelte/reactivity', 'svelte/store', 'xstate'],
  solid: ['solid-js', 'solid-js/web', 'xstate'],
};

test.each(Object.entries(NEEDS))(
  "%s pulls in no other entry point's dependencies",
  async (name, needs) => {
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
      expect([...new Set(imports.map(({ path }) => path))].sort()).toEqual(needs);
      expect(outputFiles[0].text.includes('ranksep'), "the panel's layout").toBe(
        name === 'inspect',
      );
    }
  },
);

test("`draggable` and `dropTarget` bring no R-tree, and none of XState's unused actions", async () => {
  const bundled = async (contents) => {
    const stdin = { contents, resolveDir: root };
    return (await build({ stdin, bundle: true, write: false, logLevel: 'error', format: 'esm' }))
      .outputFiles[0].text;
  };
  const extras = (text) => ['compareMinX', 'xstate.sendTo'].filter((sign) => text.includes(sign));
  const all = "export { createDriver } from './dist/index.js'; export { setup } from 'xstate';";
  expect(extras(await bundled(all))).toHaveLength(2);
  expect(extras(await bundled("export { draggable, dropTarget } from './dist/dom.js';"))).toEqual(
    [],
  );
});

test(
  'the types compile, and a drag runs, with the lowest XState that is supported',
  async () => {
    const app = join(outside, 'lowest');
    const xstate = `xstate@${manifest.peerDependencies.xstate.slice('^'.length)}`;
    await install(app, tarball, xstate);
    const mains = ['main.mts', 'main.cts'];
    for (const main of mains)
      cpSync(join(import.meta.dirname, 'consumer-types.ts'), join(app, main));
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    expect(
      await run(app, 'node', tsc, '--strict', '--noEmit', '--module', 'node16', ...mains),
    ).toBe('');
    expect((await consume(app, 'mjs')).onDefaultHost).toBe('move');
  },
  SLOW,
);

test(
  'publint and are-the-types-wrong find nothing',
  async () => {
    expect(await run(root, 'npx', 'publint', '--strict', tarball)).toContain('All good');
    expect(await run(root, 'npx', 'attw', tarball)).toContain('No problems found');
  },
  SLOW,
);

test(
  'the public API is as its report says: `npm run api` rewrites that',
  () => {
    expect(reportApi()).toBe(readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n'));
  },
  SLOW,
);
