import { readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { buildDeclarations } from './.ci/declarations.mjs';
import { ENTRY_POINTS, STANDALONE } from './.ci/entry-points.mjs';
import { buildStandalone } from './.ci/standalone.mjs';

// rbush is ESM only, so the CommonJS build could not require it. With dagre bundled as well,
// XState is the only thing to install.
const BUNDLED = ['rbush', 'quickselect', '@dagrejs/dagre', '@dagrejs/graphlib'];

function writeNotices(): void {
  // XState is in the module for pages with no bundler.
  const notices = [...BUNDLED, 'xstate'].map(
    (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
  );
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
}

/** A directive counts only ahead of all code, and tsup puts its own code first in CommonJS. */
function markAsClient(file: string): void {
  writeFileSync(file, `'use client';\n${readFileSync(file, 'utf8')}`);
}

export default defineConfig({
  entry: ENTRY_POINTS,
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Shared chunks, so that all entry points use one copy of the core and of the default host.
  splitting: true,
  noExternal: BUNDLED,
  clean: true,
  async onSuccess() {
    markAsClient('dist/react.js');
    markAsClient('dist/react.cjs');
    writeNotices();
    await buildStandalone(STANDALONE, 'dist/dragchart.min.js');
    await buildDeclarations(ENTRY_POINTS, 'dist');
  },
});
