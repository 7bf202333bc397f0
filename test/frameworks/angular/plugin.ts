// Builds an app as Angular's own tools do: compiled ahead of time, with its libraries linked.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const require = createRequire(import.meta.url);

/** Each file is compiled or linked once, however many apps have it. */
const done = new Map();
function once(file, make) {
  if (!done.has(file)) done.set(file, make());
  return done.get(file);
}

function compile(file) {
  const ts = require('typescript');
  const { NgtscProgram, formatDiagnostics } = require('@angular/compiler-cli');
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    rootDir: here('../../..'),
    types: [],
    noImplicitAny: false,
    skipLibCheck: true,
    experimentalDecorators: true,
    strictTemplates: true,
    paths: {
      dragchart: [here('../../../src/index.ts')],
      'dragchart/*': [here('../../../src/*/index.ts')],
    },
  };
  let output: string | undefined;
  const host = {
    ...ts.createCompilerHost(options),
    writeFile(name, text) {
      if (name === file.replace(/ts$/, 'js')) output = text;
    },
  };
  const program = new NgtscProgram([file], options, host);
  const source = program.getTsProgram().getSourceFile(file);
  const problems = program.getNgSemanticDiagnostics(file);
  if (problems.length) throw new Error(formatDiagnostics(problems));
  const { transformers } = program.compiler.prepareEmit();
  program.getTsProgram().emit(source, undefined, undefined, false, transformers);
  return output;
}

/** Linking takes seconds, so its result is kept between runs. */
async function link(code, filename) {
  const kept = here(`node_modules/.linked-${createHash('sha1').update(code).digest('hex')}.js`);
  if (existsSync(kept)) return readFileSync(kept, 'utf8');
  const { default: linker } = require('@angular/compiler-cli/linker/babel');
  const linked = await require('@babel/core').transformAsync(code, {
    filename,
    plugins: [linker],
    configFile: false,
    compact: false,
    inputSourceMap: false,
  });
  // Another test file may be reading it.
  writeFileSync(`${kept}.${process.pid}`, linked.code);
  renameSync(`${kept}.${process.pid}`, kept);
  return linked.code;
}

export const angular = ({ hasZones, isForServer }) => ({
  name: 'angular',
  enforce: 'pre',
  config: () => ({
    define: { HAS_ZONES: hasZones, ngServerMode: isForServer },
    // zone.js cannot follow a native `await`.
    build: { target: hasZones ? 'es2016' : 'es2022' },
  }),
  resolveId(id, importer, options) {
    if (!/^(@angular\/|zone\.js|rxjs)/.test(id) || importer?.startsWith(here('.'))) return;
    return this.resolve(id, here('package.json'), options);
  },
  transform(code, id) {
    if (id.endsWith('.ts')) {
      const zones = `import '${isForServer ? 'zone.js/node' : 'zone.js'}';\n`;
      const first = hasZones && this.getModuleInfo(id)?.isEntry ? zones : '';
      return first + (/@(Component|Directive)\(/.test(code) ? once(id, () => compile(id)) : code);
    }
    // As in an app, Angular's compiler is not there to do at run time what was left undone.
    if (/@angular\/compiler\//.test(id)) return '';
    if (code.includes('i0.ɵɵngDeclare')) return once(id, () => link(code, id));
  },
});
