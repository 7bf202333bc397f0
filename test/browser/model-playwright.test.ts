import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findBrowser } from '../../.ci/browsers.mjs';
import { useApps } from './model-apps/serve-apps';
import { CHROMIUM_FLAGS } from './support/launch';

const apps = useApps();
const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');

/** Runs `board.spec.ts` under Playwright's own runner. */
async function runPlaywright(path, signal, ...options) {
  const env = {
    ...process.env,
    BOARD_URL: apps.url + path,
    LAUNCH_OPTIONS: JSON.stringify({
      executablePath: findBrowser('chromium'),
      args: CHROMIUM_FLAGS,
    }),
  };
  const settings = {
    env,
    signal,
    killSignal: 'SIGINT',
    cwd: join(import.meta.dirname, 'model-apps'),
  };
  const output = await new Promise((resolve) =>
    execFile(process.execPath, [cli, 'test', ...options], settings, (_, stdout) => resolve(stdout)),
  );
  const { stats, suites, errors } = JSON.parse(output);
  const results = suites.flatMap(({ specs }) => specs).flatMap(({ tests }) => tests[0].results);
  const failures = [...errors, ...results.flatMap(({ error }) => error ?? [])];
  return { passed: stats.expected, failures: failures.map(({ message }) => message) };
}

test('a sound board that saves by fetch passes every case', { timeout: 600_000 }, async ({
  signal,
}) => {
  expect(await runPlaywright('/sortable-board', signal)).toEqual({ passed: 56, failures: [] });
});

test('one that takes a 500 for a success is caught', { timeout: 120_000 }, async ({ signal }) => {
  const path = '/sortable-board?bug=takes a 500 for a success';
  const { failures } = await runPlaywright(path, signal, '--grep', 'the save declines$');
  expect(failures).toEqual([expect.stringContaining('Milk should not be in doing, after:')]);
});
