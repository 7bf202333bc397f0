// The package's entry points. To add one, write `src/NAME/index.ts` and give it a place in the
// `exports` of package.json: the build and the package's tests read them from here.
import { readFileSync } from 'node:fs';

const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const subpaths = Object.entries(manifest.exports)
  .filter(([path, files]) => path !== '.' && files.import)
  .map(([path]) => path.slice('./'.length));

const BINDINGS = ['react', 'vue', 'svelte', 'solid', 'angular'];
const FOR_DEVELOPMENT = ['testing', 'inspect'];

const without = (entries, names) =>
  Object.fromEntries(Object.entries(entries).filter(([name]) => !names.includes(name)));

/** The source of each entry point, by the name of its files in `dist`. */
export const ENTRY_POINTS = {
  index: 'src/index.ts',
  ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])),
};

/** Those that need no framework. */
export const PLAIN = without(ENTRY_POINTS, BINDINGS);

/** Those in the module for pages with no bundler. */
export const STANDALONE = without(PLAIN, FOR_DEVELOPMENT);

/** What a user imports for an entry point. */
export const specifierOf = (name) => (name === 'index' ? 'dragchart' : `dragchart/${name}`);
