import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';

const root = resolve(import.meta.dirname, '../..');
const nameOf = (path) =>
  relative(root, path).replaceAll('\\', '/').replace('src/', '').split('/')[0];
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(root, folder, name));

/** The table of folders on the architecture page, as `[folder, what it may import]`. */
const rows = [
  ...readFileSync(join(root, 'docs/architecture.md'), 'utf8').matchAll(
    /^\| (`(?:src|machines).*?) \|.*\|(.*)\|$/gm,
  ),
].flatMap(([, folders, allowed]) =>
  folders.match(/[\w/]+/g).map((folder) => [folder, allowed.match(/\w+/g) ?? []]),
);

test('the architecture page lists every folder', () => {
  const folders = readdirSync(join(root, 'src')).filter((name) => name !== 'index.ts');
  expect(rows.map(([folder]) => nameOf(join(root, folder))).sort()).toEqual(
    [...folders, 'machines'].sort(),
  );
});

test.each(rows)('%s imports just what that page says', (folder, allowed) => {
  const imported = filesIn(folder).flatMap((file) => {
    const paths = readFileSync(file, 'utf8').matchAll(/from '(\.\.\/.*)'/g);
    return [...paths].map(([, path]) => nameOf(resolve(dirname(file), path)));
  });
  const others = imported.filter((name) => name !== nameOf(join(root, folder)));
  expect([...new Set(others)].sort()).toEqual(allowed.toSorted());
});

const nameFrom = (file) => relative(root, file).replaceAll('\\', '/');

/** Each source file, and the files that it imports, for types too. */
const graph = new Map(
  [...filesIn('src'), ...filesIn('machines')].map((file) => [
    nameFrom(file),
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\(?)\s*'(\.[^']*)'/g)].map(
      ([, path]) => {
        const base = resolve(dirname(file), path);
        return nameFrom(existsSync(`${base}.ts`) ? `${base}.ts` : join(base, 'index.ts'));
      },
    ),
  ]),
);

test('no file imports in a circle', () => {
  const done = new Set();
  const circles = [];
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of graph.get(file)) visit(next, [...path, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  expect(circles).toEqual([]);
});

test.each([
  ['dom/page knows nothing else of the host', /^src\/dom\/page/, /^src\/(driver|dom\/(?!page))/],
  ['feedback does not know the input', /^src\/dom\/feedback/, /^src\/dom\/input/],
  ['no part knows the whole host', /^src\/dom\/\w+\//, /^src\/dom\/(host|entry|internal)/],
  ['other folders use dom/internal and dom/page', /^src\/(?!dom)/, /^src\/dom\/(?!page|internal)/],
])('%s', (_, importers, forbidden) => {
  const files = [...graph].filter(([file]) => importers.test(file));
  const breaches = files.flatMap(([file, imported]) =>
    imported.filter((other) => forbidden.test(other)).map((other) => `${file} → ${other}`),
  );
  expect(files).not.toEqual([]);
  expect(breaches).toEqual([]);
});
