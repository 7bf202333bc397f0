import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle } from '../browser/support/serve';

/** Bundles a file of this folder as an app's production build would. */
export function production(path, options = {}) {
  return bundle(new URL(path, import.meta.url), {
    format: 'esm',
    target: 'es2022',
    minify: true,
    // The project's one React, for the binding and the peers alike.
    alias: { react: 'react', 'react-dom': 'react-dom' },
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    ...options,
  });
}

/** The path of a file in .cache/bench. */
export function cached(name) {
  const folder = new URL('../../.cache/bench/', import.meta.url);
  mkdirSync(folder, { recursive: true });
  return fileURLToPath(new URL(name, folder));
}
