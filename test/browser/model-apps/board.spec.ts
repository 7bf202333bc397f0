import { type Page, test } from '@playwright/test';
import { generateDragTests, pageAdapter } from 'dragchart/testing';
import { COLUMNS } from '../../testing/apps/server';

const { cases } = generateDragTests(
  pageAdapter({
    lists: COLUMNS,
    sorted: true,
    refusing: 'archive',
    saves: '/api/moves',
    open: (page: Page) => page.goto(''),
    readStored: async (page) => (await page.request.get('/api/titles')).json(),
  }),
);

for (const { name, run } of cases) test(name, ({ page }) => run(page));
