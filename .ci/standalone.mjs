import { build } from 'esbuild';

/** Writes one minified module that has these entry points' exports, and imports nothing. */
export async function buildStandalone(entryPoints, outfile) {
  const contents = Object.values(entryPoints)
    .map((source) => `export * from './${source}';`)
    .join('\n');
  await build({
    stdin: { contents, resolveDir: process.cwd() },
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    banner: { js: '/*! dragchart, with XState. MIT licence; see THIRD-PARTY-LICENSES.txt. */' },
  });
}
