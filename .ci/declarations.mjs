// Builds the published types. tsup's own way checks the sources again for each format, which takes
// many times as long. `npm run typecheck` is what checks them.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';

// As CommonJS, which spares Node a search of all TypeScript for the names that it exports.
const require = createRequire(import.meta.url);
const ts = require('typescript');
const { dts } = require('rollup-plugin-dts');

/** Writes a declaration file for each source file. */
function emit(sources, outDir) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd());
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const settings = {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: process.cwd(),
    outDir,
  };
  const { diagnostics } = ts.createProgram(sources, settings, host).emit();
  if (diagnostics.length) {
    throw new Error(ts.formatDiagnostics(diagnostics, host));
  }
}

/** Writes a `.d.ts` and a `.d.cts` for each entry point. What they share is declared once. */
export async function buildDeclarations(entryPoints, dir) {
  const folder = mkdtempSync(join(tmpdir(), 'dragchart-types-'));
  try {
    emit(Object.values(entryPoints), folder);
    const input = Object.entries(entryPoints).map(([name, source]) => [
      name,
      join(folder, source.replace(/\.ts$/, '.d.ts')),
    ]);
    const bundle = await rollup({
      input: Object.fromEntries(input),
      external: (id) => !id.startsWith('.') && !isAbsolute(id),
      plugins: [dts()],
      onwarn({ message }) {
        // Some types that the public ones are made of are private on purpose.
        if (!message.includes('private shared type exports')) console.warn(message);
      },
    });
    for (const extension of ['d.ts', 'd.cts']) {
      await bundle.write({
        dir,
        entryFileNames: `[name].${extension}`,
        chunkFileNames: `types-[hash].${extension}`,
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
