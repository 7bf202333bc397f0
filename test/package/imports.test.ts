import { readdirSync, readFileSync } from 'node:fs';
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
