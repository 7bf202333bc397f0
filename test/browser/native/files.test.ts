import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { box, eventually, expectLog, marks } from '../dom/scene';
import { dragOver, dropOn, expectNow, NOWHERE, strings, useDisk, usePages } from './drags';

const ZONE = box('t', [300, 20]);
const COPIED = ['enter t', 't takes copy', 'outside copy taken'];
const contents = () =>
  Promise.all(taken.map(async ({ path, file }) => [path, file.name, await file.text()]));

describe('drops from the desktop', () => {
  const { open, publish, visit } = usePages();
  const disk = useDisk();

  it('marks the target, and gives it real files', async () => {
    const page = await open(ZONE, () => zone('#t'));
    const drag = await dragOver(page, disk('a.txt', 'é b.png'));
    await drag.over('#t');
    await eventually(page, marks).toEqual(['t data-drop-effect=copy']);
    await drag.release('#t');
    await expectLog(page, COPIED);
    await expectNow(page, contents, [
      ['a.txt', 'a.txt', 'a.txt'],
      ['é b.png', 'é b.png', 'é b.png'],
    ]);
    await expectNow(page, marks, []);
  });

  it('reads a folder of 250 files in full, after an async veto', async () => {
    const page = await open(ZONE, () =>
      zone('#t', files, { onDrop: () => new Promise((resolve) => setTimeout(resolve, 50)) }),
    );
    const many = Array.from({ length: 250 }, (_, index) => `photos/2024/${1000 + index}.png`);
    const paths = ['first.txt', ...many, 'photos/a/b/c/deep.txt', 'photos/z.txt', 'last.txt'];
    await dropOn(page, '#t', disk(...paths, 'photos/empty/'));
    await expectLog(page, COPIED);
    await expectNow(
      page,
      contents,
      paths.map((path) => [path, path.split('/').at(-1), path]),
    );
  });

  it('takes as many entries as the limit, and none of one more', async () => {
    const page = await open(ZONE, () => enable({ maxFiles: 3 }) && zone('#t'));
    await dropOn(page, '#t', disk('d/1', 'd/2'));
    await expectLog(page, COPIED);
    await dropOn(page, '#t', disk('d/1', 'd/2', 'd/3'));
    await expectLog(page, [...COPIED, 'enter t', 'outside error threw']);
    expect(await page.evaluate(() => failure)).toMatch(/more than 3 files.*raise maxFiles/);
  });

  it('filters at the drop, and says what it turned away', async () => {
    const page = await open(ZONE, () => {
      const onReject = (list) => log.push(...list.map(({ path, reason }) => `${path} ${reason}`));
      const keep = (list) => void log.push(...list.map(({ path }) => path));
      zone('#t', files, { accepts: [acceptFiles({ types: ['.csv', 'image/*'], onReject }, keep)] });
    });
    await dropOn(page, '#t', disk('A.CSV', 'b.png', 'c.txt', 'd/README'));
    await expectLog(page, [
      'enter t',
      'c.txt wrong-type',
      'd/README unknown-type',
      'A.CSV',
      'b.png',
      'outside copy taken',
    ]);
  });

  it.each([
    ['text', { 'text/plain': 'Buy milk' }, 'Buy milk'],
    ['html', { 'text/html': '<img src=x onerror=alert(1)>' }, '<img src=x onerror=alert(1)>'],
    ['uriList', { 'text/uri-list': 'https://a.example/' }, ['https://a.example/']],
    ['card', { 'application/x-card': '{"title":"Milk"}' }, { title: 'Milk' }],
    ["defineFormat('application/json')", { 'application/json; charset=utf-8': '[1]' }, [1]],
  ])('gives %s as a value', async (format, types, value) => {
    const page = await open(ZONE, `zone('#t', ${format}, { onDrop: async () => {} })`);
    await dropOn(page, '#t', strings(types));
    await expectLog(page, COPIED);
    await expectNow(page, () => taken, value);
  });

  it.each([
    ['{', /"application\/x-card" could not be decoded/],
    ['{"title":1}', /"application\/x-card" does not fit its schema: no title/],
    [`"${'x'.repeat(50)}"`, /52 characters long, over the limit of 40/],
  ])("keeps %s from the receiver, by the target's format", async (data, cause) => {
    const page = await open(ZONE, () => {
      const validate = (value) =>
        typeof value.title === 'string' ? { value } : { issues: [{ message: 'no title' }] };
      enable({ maxSize: 40, onEnd: undefined });
      zone('#t', defineFormat(card.name, { schema: { '~standard': { validate } } }));
    });
    await dropOn(page, '#t', strings({ 'application/x-card': data }));
    await expectLog(page, ['enter t', expect.stringMatching(cause)]);
  });

  it('does not let text pass for files', async () => {
    const page = await open(ZONE, () => zone('#t'));
    await (
      await dragOver(page, strings({ files: '[]', 'files;charset=utf-8': '[]', 'text/plain': 'a' }))
    ).over('#t');
    await eventually(page, () => host.driver.getSnapshot().state).toBe('dragging');
    await expectNow(page, () => log, []);
  });

  it("takes a phone's photo from a folder, and leaves the system's files out", async () => {
    const page = await open(ZONE, () => {
      const filter = { types: ['image/*'], skipSystemFiles: true, onReject: () => log.push('no') };
      const keep = (list) => void log.push(...list.map(({ path }) => path));
      zone('#t', files, { accepts: [acceptFiles(filter, keep)] });
    });
    await dropOn(page, '#t', disk('d/.DS_Store', 'd/._a.jpg', 'd/IMG.HEIC', 'd/a.jpg'));
    await expectLog(page, ['enter t', 'd/IMG.HEIC', 'd/a.jpg', 'outside copy taken']);
  });

  it('is not shown a symbolic link in a folder', async () => {
    const page = await open(ZONE, () => zone('#t'));
    const data = disk('d/a.txt');
    symlinkSync('a.txt', join(data.files[0], 'link.txt'));
    await dropOn(page, '#t', data);
    await expectLog(page, COPIED);
    await expectNow(page, () => taken.map(({ path }) => path), ['d/a.txt']);
  });

  it('says once that enableNativeDrags is missing, when a file comes', async () => {
    const page = await visit(publish(ZONE));
    await page.evaluate(() => {
      console.error = (error) => log.push(error.message);
      zone('#t', files, { accepts: [acceptFiles({}, () => {})] });
    });
    await (await dragOver(page, strings({ 'text/plain': 'a' }))).over('#t');
    await expectNow(page, () => log, []);
    const drag = await dragOver(page, disk('a.txt'));
    await drag.over('#t');
    await drag.over(NOWHERE);
    await expectLog(page, [expect.stringMatching(/acceptFiles.*Call enableNativeDrags\(\)/)]);
  });

  it('takes a second drop while the first is pending', async () => {
    const page = await open(ZONE + box('t2', [300, 200]), () => {
      zone('#t', files, { receive: slowly });
      zone('#t2');
    });
    await dropOn(page, '#t', disk('a.txt'));
    await eventually(page, () => log.at(-1)).toBe('t takes copy');
    await dropOn(page, '#t2', disk('b.txt'));
    await eventually(page, () => log.at(-1)).toBe('outside copy taken');
    await expectNow(page, marks, ['t data-drop-pending']);
    await page.evaluate(() => save.reject(new Error('full')));
    await eventually(page, () => log.at(-1)).toBe('outside error threw');
  });
});
