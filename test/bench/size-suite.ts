import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { cached, production } from './production';

/** Leaves React Aria's other languages out, as its own plugin for bundlers does. */
const englishAlone = {
  name: 'english-alone',
  setup: ({ onLoad }) =>
    onLoad({ filter: /intl.*[a-z]{2}-[A-Z]{2}\.m?js$/ }, ({ path }) =>
      path.includes('en-US') ? undefined : { contents: 'export default undefined' },
    ),
};

const build = (name, minify) =>
  production(`size/${name.replace('-english', '')}.ts`, {
    minify,
    external: ['react', 'react-dom'],
    plugins: name.endsWith('-english') ? [englishAlone] : [],
  });

export const sizeSuite = {
  contestants: ['dragchart', 'dnd-kit', 'react-aria', 'react-aria-english', 'pragmatic'],
  isExact: true,
  async measure(name) {
    return { size: gzipSync(await build(name, true), { level: 9 }).length / 1000 };
  },
  /** The readable bundle shows what tree shaking has kept of each file. */
  async profile() {
    const path = cached('size.js');
    writeFileSync(path, await build('dragchart', false));
    return [path];
  },
};
