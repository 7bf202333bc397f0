import { createDriver, files, offer } from 'dragchart';
import { acceptFiles } from 'dragchart/native';
import { describe, expect, it } from 'vitest';

const named = (path, type = '', content = '') => ({
  path,
  file: new File([content], path.split('/').at(-1), { type }),
});

async function drop(filter, list) {
  const calls = [];
  const driver = createDriver();
  const onReject = (rejected) =>
    calls.push(rejected.map(({ path, reason }) => `${path} ${reason}`));
  const receiver = (accepted) => calls.push(accepted.map(({ path }) => path));
  driver.addSource({ id: 's', offers: [offer(files, list)] });
  driver.addTarget({ id: 't', accepts: [acceptFiles({ ...filter, onReject }, receiver)] });
  const outcome = driver.start('s');
  driver.moveTo('t');
  driver.drop();
  return [(await outcome).result, ...calls];
}

describe('acceptFiles', () => {
  it.each([
    ['.csv', 'A.CSV', ''],
    ['.CSV', 'a.csv', 'application/vnd.ms-excel'],
    ['text/csv', 'A.CSV', 'application/vnd.ms-excel'],
    ['.tar.gz', 'd/a.tar.gz', ''],
    ['Image/*', 'a', 'image/png'],
    ['text/plain', 'a.txt', 'text/plain;charset=utf-8'],
    ['*/*', 'README', ''],
    ['image/*', 'IMG.HEIC', ''],
    ['image/*', 'raw.CR3', 'application/octet-stream'],
    ['image/jpeg', 'a.JPG', ''],
    ['video/*', 'a.mkv', ''],
    ['text/markdown', 'a.md', ''],
    ['application/octet-stream', 'a.bin', 'application/octet-stream'],
  ])('lets %s take %s of type "%s"', async (pattern, path, type) => {
    expect(await drop({ types: [pattern] }, [named(path, type)])).toEqual(['move', [path]]);
  });

  it.each([
    ['.csv', 'acsv', '', 'wrong-type'],
    ['.csv', 'a.csv/b.exe', '', 'wrong-type'],
    ['image/*', 'a.txt', 'text/plain', 'wrong-type'],
    ['image/*', 'a.png', 'text/plain', 'wrong-type'],
    ['image/*', 'a.xyz', '', 'unknown-type'],
    ['image/jpeg', 'a.heic', '', 'unknown-type'],
  ])('lets %s turn away %s of type "%s"', async (pattern, path, type, reason) => {
    const calls = await drop({ types: [pattern] }, [named(path, type)]);
    expect(calls).toEqual(['none', [`${path} ${reason}`]]);
  });

  it('leaves the source its files when only some are taken', async () => {
    const list = [named('a', '', '123'), named('b', '', '1234')];
    expect(await drop({ maxFileSize: 3 }, list)).toEqual(['copy', ['b too-large'], ['a']]);
  });

  it('takes as many files as the limit, and none of one more', async () => {
    const filter = { types: ['.csv'], maxFiles: 2 };
    const list = ['a.csv', 'b.txt', 'c.csv'].map((path) => named(path));
    expect(await drop(filter, list)).toEqual(['copy', ['b.txt wrong-type'], ['a.csv', 'c.csv']]);
    expect(await drop(filter, [...list, named('d.csv')])).toEqual([
      'none',
      ['a.csv too-many', 'b.txt wrong-type', 'c.csv too-many', 'd.csv too-many'],
    ]);
  });

  it("leaves out the system's files when asked, and does not count them", async () => {
    const litter = ['d/.DS_Store', 'd/._a.jpg', 'd/THUMBS.DB', 'd/__MACOSX/b.jpg', 'desktop.ini'];
    const own = ['d/a.jpg', 'd/.gitignore', 'd/_.jpg'];
    const list = [...litter, ...own].map((path) => named(path));
    expect(await drop({ skipSystemFiles: true, maxFiles: 3 }, list)).toEqual(['copy', own]);
    expect(await drop({}, list)).toEqual(['move', [...litter, ...own]]);
  });

  it.each([
    [{ maxFiles: 0 }, /maxFiles is 0/],
    [{ types: ['csv'] }, /"csv" is no file type/],
    [{ types: ['.png,.jpg'] }, /is no file type/],
    [{ types: '.csv' }, /types is no list/],
    [{ types: [] }, /types is no list/],
    [{ onReject: 1 }, /onReject is 1/],
    [{ maxFileSize: -1 }, /maxFileSize is -1/],
    [['.csv'], /needs a filter and a receiver/],
  ])('refuses the filter %j', (filter, message) => {
    expect(() => acceptFiles(filter, () => {})).toThrow(message);
  });
});
