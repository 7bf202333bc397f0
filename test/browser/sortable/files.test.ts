import { expect, test } from 'vitest';
import { eventually } from '../dom/scene';
import { dragOver, useDisk } from '../native/drags';
import { expectLists, expectSeen, stacked, useLists } from './scene';

const open = useLists('chromium');
const disk = useDisk();

test('files from the desktop land at their position, though the list grows during the upload', async () => {
  const page = await open({ A: 'abc' });
  await page.evaluate(() => {
    enableNativeDrags();
    async function upload(dropped, { change }) {
      await new Promise((resolve) => saves.push({ resolve }));
      window.lists = applySort(lists, { ...change, items: dropped.map(({ path }) => path[0]) });
      render();
    }
    handles.A.update({ accepts: [acceptFiles({ types: ['.png'] }, upload)] });
  });
  const drag = await dragOver(page, disk('x.png', 'y.png'));
  await drag.over([50, 55]);
  await expectSeen(page, { a: [0, 0], b: [0, 100], c: [0, 150] });
  await drag.release([50, 55]);
  await eventually(page, () => saves.length).toBe(1);
  await page.evaluate(() => {
    lists.A.unshift('z');
    saves[0].resolve();
  });
  await expectLists(page, 'zaxybc');
  await expectSeen(page, stacked(0, ...'zaxybc'));
  expect(await page.evaluate(() => log)).toEqual([]);
});
