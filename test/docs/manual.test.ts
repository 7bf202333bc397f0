import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { blocksOf, read, root, writeInto } from './blocks';

const folder = join(root, '.cache/manual');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/**
 * Each TypeScript example, written to a file that is named for its page and line. One that gives
 * its path is put there too, so that others can import it.
 */
function writeExamples() {
  rmSync(folder, { recursive: true, force: true });
  return pages.flatMap((page) =>
    blocksOf(page)
      .filter(({ language }) => /^tsx?$/.test(language))
      .map(({ language, code, path, line }) => {
        if (path) writeInto(folder, path, code);
        const name = join(dirname(path ?? '.'), `${page.replace('docs/', '')}-${line}.${language}`);
        return { page, code, file: writeInto(folder, name, `${code}\nexport {};\n`) };
      }),
  );
}

const examples = writeExamples();
const run = (file) =>
  execFileSync(process.execPath, ['--import', 'tsx', file], { cwd: root, encoding: 'utf8' });

test('every example compiles under strict TypeScript', () => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(
    examples.map(({ file }) => file),
    { ...options, types: ['node'], jsx: ts.JsxEmit.ReactJSX, noUnusedLocals: false },
  );
  const problems = examples.flatMap(({ file }) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  const host = {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => folder,
    getNewLine: () => '\n',
  };
  expect(ts.formatDiagnostics(problems, host)).toBe('');
  expect(examples.length).toBeGreaterThan(pages.length);
}, 180_000);

test("the driver's example prints what it drops", () => {
  expect(run(examples.find(({ page }) => page === 'docs/driver.md').file)).toBe('Buy milk\n');
});

test('`npm start` plays its four drags, and loses nothing', () => {
  const output = run('docs/examples/terminal.ts');
  expect(output.match(/(?<=onEnd )\w+/g)).toEqual(['move', 'copy', 'none', 'error']);
  expect(output.trim().split('\n').at(-1)).toContain(
    '{"todo":["Walk the dog","Pay the rent"],"done":["Buy milk","Walk the dog"]}',
  );
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? resolve(root, dirname(page), path) : resolve(root, page);
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
