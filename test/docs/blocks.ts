import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

export const read = (page) => readFileSync(resolve(root, page), 'utf8').replaceAll('\r\n', '\n');

const PATH = /^(?:\/\/|\/\*|<!--) ([\w./-]+\.\w+)(?: \*\/| -->)?\n/;

/** A page's code blocks. One has a `path` if its first line is a comment that names a file. */
export function blocksOf(page) {
  return [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(
    ({ 1: language, 2: code, index, input }) => {
      const before = input.slice(0, index);
      return {
        language,
        code,
        path: code.match(PATH)?.[1],
        line: before.split('\n').length,
        section: before.match(/(?<=^## ).*/gm)?.at(-1),
      };
    },
  );
}

/** The code blocks under one `##` heading. */
export function sectionOf(page, title) {
  const blocks = blocksOf(page).filter(({ section }) => section === title);
  if (blocks.length === 0) throw new Error(`${page} has no code under "${title}"`);
  return blocks;
}

/** Writes a file and the folders above it, and gives its whole path. */
export function writeInto(folder, path, code) {
  const file = join(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
  return file;
}
