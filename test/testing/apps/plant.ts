import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** An app's source, with some edits made to it. */
export function plant(app, edits = []) {
  const sound = readFileSync(join(import.meta.dirname, `${app}.tsx`), 'utf8');
  return edits.reduce((code, [right, wrong]) => {
    if (code.split(right).length !== 2) throw new Error(`${app} must have one "${right}".`);
    return code.replace(right, () => wrong);
  }, sound);
}

let loaded = 0;

/** The same as a component. */
export async function load(app, edits) {
  const folder = join(import.meta.dirname, '../../../.cache/planted');
  const file = join(folder, `${app}-${++loaded}.tsx`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, plant(app, edits));
  return (await import(file)).default;
}
