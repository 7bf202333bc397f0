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
  ])('lets %s take %s of type "%s"', async (pattern, path, type) => {
    expect(await drop({ types: [pattern] }, [named(path, type)])).toEqual(['move', [path]]);
  });

  it.each([
    ['.csv', 'acsv', '', 'wrong-type'],
    ['.csv', 'a.csv/b.exe', '', 'wrong-type'],
    ['image/*', 'a.txt', 'text/plain', 'wrong-type'],
    ['image/*', 'a.heic', '', 'unknown-type'],
  ])('lets %s turn away %s of type "%s"', async (pattern, path, type, reason) => {
    const calls = await drop({ types: [pattern] }, [named(path, type)]);
    expect(calls).toEqual(['none', [`${path} ${reason}`]]);
  });

  it('leaves the source its files when only some are taken', async () => {
    const list = [named('a', '', '123'), named('b', '', '1234')];
    expect(await drop({ maxFileSize: 3 }, list)).toEqual(['copy', ['b too-large'], ['a']]);
  });

  it.each([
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
