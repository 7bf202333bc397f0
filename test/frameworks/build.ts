import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import solid from 'vite-plugin-solid';
import playground from '../../docs/examples/vite.config';
import { angular } from './angular/plugin';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const REACT_18 = {
  find: /^react(-dom)?(?=\/|$)/,
  replacement: here('react18/node_modules/react$1'),
};

export const FRAMEWORKS = [
  { name: 'React 18', folder: 'react', version: /^18\./, alias: [REACT_18] },
  { name: 'React 19', folder: 'react', version: /^19\./ },
  { name: 'Vue', folder: 'vue', version: /^3\./, plugin: () => vue() },
  {
    name: 'Svelte',
    folder: 'svelte',
    version: /^5\./,
    plugin: () => svelte({ configFile: false }),
  },
  {
    name: 'Solid',
    folder: 'solid',
    version: /^1\./,
    plugin: () => solid({ ssr: true, dev: true }),
  },
  {
    name: 'Angular',
    folder: 'angular',
    version: /^21\./,
    plugin: (isForServer) => angular({ hasZones: false, isForServer }),
  },
  {
    name: 'Angular with zones',
    folder: 'angular',
    version: /^21\./,
    plugin: (isForServer) => angular({ hasZones: true, isForServer }),
    // As it loads, zone.js starts one to see which module's it is.
    ownTimers: ['setTimeout'],
  },
];

/** An app as one script: by default a development build, which is the one that warns. */
export async function buildScript(
  { alias = [], plugin, mode = 'development' },
  input,
  isForServer = false,
) {
  const { output } = await build({
    configFile: false,
    root: here('apps'),
    mode,
    logLevel: 'error',
    plugins: [plugin?.(isForServer)],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    resolve: { alias: [...playground.resolve.alias, ...alias] },
    oxc: { jsx: { development: mode === 'development' } },
    ssr: { noExternal: true },
    build: {
      ssr: isForServer,
      write: false,
      minify: false,
      rolldownOptions: {
        input,
        output: { format: isForServer ? 'cjs' : 'iife', codeSplitting: false },
      },
    },
  });
  return output[0].code;
}

export const buildApp = (framework, side: 'client' | 'server') =>
  buildScript(framework, here(`apps/${framework.folder}/${side}`), side === 'server');
