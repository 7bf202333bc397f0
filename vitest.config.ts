import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const src = fileURLToPath(new URL('./src', import.meta.url));

const BROWSERS_AT_ONCE = Math.max(2, Math.floor(availableParallelism() / 2));

const project = (name: string, folder: string, options: object) => ({
  extends: true as const,
  test: { name, include: [`${folder}/**/*.test.{ts,tsx}`], ...options },
});

export default defineConfig({
  resolve: {
    alias: [
      { find: /^dragchart$/, replacement: `${src}/index.ts` },
      { find: /^dragchart\/(\w+)$/, replacement: `${src}/$1/index.ts` },
    ],
  },
  test: {
    testTimeout: 30_000,
    hookTimeout: 120_000,
    projects: [
      // Vitest leaves one core free by default, which on two cores would halve the speed.
      project('node', 'test', {
        exclude: [...defaultExclude, 'test/{browser,desktop}/**'],
        maxWorkers: availableParallelism(),
        sequence: { groupOrder: 0 },
      }),
      project('browser', 'test/browser', {
        maxWorkers: BROWSERS_AT_ONCE,
        sequence: { groupOrder: 1 },
      }),
      // A user can run only one screen reader.
      project('desktop', 'test/desktop', { fileParallelism: false, sequence: { groupOrder: 2 } }),
    ],
  },
});
