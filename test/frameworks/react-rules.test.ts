// Every React example in the README, the docs and the playground, wherever it is put.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const { transformSync } = require('@babel/core');
const { Linter } = require('eslint');
const hooks = require('eslint-plugin-react-hooks');
const parser = require('@typescript-eslint/parser');
const compiler = require('babel-plugin-react-compiler');

const root = resolve(import.meta.dirname, '../..');
const files = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => join('docs', name)),
].filter((file) => /\.(md|[jt]sx?)$/.test(file) && !file.includes('node_modules'));

function examplesIn(file) {
  const text = readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
  if (!file.endsWith('.md')) return [{ place: file, language: file.split('.').at(-1), code: text }];
  return [...text.matchAll(/^ *```([jt]sx?)\b[^\n]*\n(.*?)^ *```/gms)].map((block) => ({
    place: `${file}:${text.slice(0, block.index).split('\n').length}`,
    language: block[1],
    code: block[2],
  }));
}

const isReact = ({ language, code }) =>
  language.endsWith('x')
    ? !/solid-js|dragchart\/solid/.test(code)
    : /from '(dragchart\/)?react'/.test(code);

const examples = files.flatMap(examplesIn).filter(isReact);

// Both tools name some libraries, such as TanStack Virtual, whose users they always pass over. That
// is no fault of an example that shows how to work with one.
const LIBRARY_RULE = 'react-hooks/incompatible-library';
const LIBRARY_CATEGORY = 'IncompatibleLibrary';

function lint({ language, code }) {
  const config = {
    ...hooks.configs.flat['recommended-latest'],
    files: [`*.${language}`],
    languageOptions: { parser },
    linterOptions: { noInlineConfig: true },
  };
  return new Linter()
    .verify(code, config, `example.${language}`)
    .filter(({ ruleId }) => ruleId !== LIBRARY_RULE)
    .map(({ line, ruleId, message }) => `${line}: ${ruleId}: ${message}`);
}

/** What React Compiler did with each component and hook: `compiled`, or why it did not. */
function compile({ language, code }) {
  const events = [];
  transformSync(code, {
    filename: `example.${language}`,
    configFile: false,
    parserOpts: { plugins: language.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
    plugins: [[compiler, { logger: { logEvent: (_, event) => events.push(event) } }]],
  });
  return events
    .filter(({ detail }) => detail?.category !== LIBRARY_CATEGORY)
    .map(({ kind, detail, reason }) =>
      kind === 'CompileSuccess' ? 'compiled' : `${kind}: ${detail?.reason ?? reason}`,
    );
}

test('the examples are found, and their components are compiled', () => {
  const places = examples.map(({ place }) => place.replaceAll('\\', '/').split(':')[0]);
  expect(places).toEqual(
    expect.arrayContaining(['docs/frameworks.md', 'docs/examples/boards/react/board.tsx']),
  );
  expect(compile(examples.find(({ place }) => place.endsWith('board.tsx')))).toContain('compiled');
});

test.each(examples)('$place passes the rules of hooks, and React Compiler', (example) => {
  expect(lint(example)).toEqual([]);
  expect(compile(example).filter((result) => result !== 'compiled')).toEqual([]);
});

test('both refuse a result that is not destructured, as the docs say', () => {
  const code = `export function Note() {
    const drag = useDraggable({ offers });
    return <p ref={drag.ref}>{drag.isDragging}</p>;
  }`;
  expect(lint({ language: 'tsx', code })[0]).toContain('react-hooks/refs');
  expect(compile({ language: 'tsx', code })[0]).toContain('Cannot access refs');
});
