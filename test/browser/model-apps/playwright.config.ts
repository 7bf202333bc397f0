import { defineConfig } from '@playwright/test';

const { BOARD_URL, LAUNCH_OPTIONS = '{}' } = process.env;

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../../.cache/playwright',
  tsconfig: '../../../tsconfig.json',
  reporter: 'json',
  timeout: 60_000,
  use: { baseURL: BOARD_URL, launchOptions: JSON.parse(LAUNCH_OPTIONS) },
});
