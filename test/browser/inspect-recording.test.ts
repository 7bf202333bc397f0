import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseRecording } from '../../src/recording/parse-recording';
import { usePanel } from './inspect/use-panel';

const RECORD = `dropOn('locked'); dropOn('done'); window.recording = recorder.getRecording();`;

async function upload(page, contents, size = undefined) {
  const folder = mkdtempSync(join(tmpdir(), 'dragchart-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'bug.json');
  writeFileSync(path, contents);
  if (size) truncateSync(path, size);
  const [chooser] = await Promise.all([
    page.waitForFileChooser(),
    page.click('>>> [title="Load a recording"]'),
  ]);
  await chooser.accept([path]);
}

describe('the panel with a recording', () => {
  const open = usePanel();

  test('each step of a recording looks as it did live', async () => {
    const { shownAfter } = await open();
    await shownAfter(`${RECORD} panel.step(-100)`);
    const walk = async () => {
      const steps = [];
      for (let step = 0; step < 10; step++) {
        steps.push({ ...(await shownAfter(step ? 'panel.step()' : '')), place: '' });
      }
      return steps;
    };
    const live = await walk();
    expect([live[0].state, live[9].state]).toEqual(['dragging', 'resolved.move']);
    expect((await shownAfter('panel.load(recording)')).place).toBe('1 of 10, recorded');
    expect(await walk()).toEqual(live);
  });

  test('live drags go on behind a recording', async () => {
    const { page, shownAfter } = await open();
    await shownAfter(`${RECORD} panel.load(JSON.stringify(recording)); panel.step(3)`);
    expect((await shownAfter(`hover('done')`)).state).toBe('resolved.none');
    await page.click('>>> .live');
    expect(await shownAfter()).toMatchObject({ state: 'over-target.accepting', place: '12 of 12' });
  });

  test('Save writes the live drags, or the recording that is open', async () => {
    const { page, shownAfter } = await open();
    const folder = mkdtempSync(join(tmpdir(), 'dragchart-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const session = await page.browser().target().createCDPSession();
    await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
    async function saved() {
      const path = join(folder, 'dragchart-recording.json');
      await page.click('>>> [title="Save a recording"]');
      const read = () => parseRecording(readFileSync(path));
      const recording = await vi.waitFor(read, { timeout: 20_000 });
      rmSync(path);
      return recording;
    }
    expect(await page.$eval('>>> [title="Save a recording"]', (it) => it.ariaDisabled)).toBe(
      'true',
    );
    await shownAfter(RECORD);
    const recording = await page.evaluate('recording');
    expect(await saved()).toEqual(recording);
    await shownAfter('panel.load({ ...recording, drags: recording.drags.slice(1) })');
    expect((await saved()).drags).toEqual(recording.drags.slice(1));
  });

  test('a file loads, and a bad one is explained and changes nothing', async () => {
    const { page, shownAfter } = await open();
    await shownAfter(RECORD);
    const json = await page.evaluate('JSON.stringify(recording)');
    const poll = (key) => expect.poll(async () => (await shownAfter())[key], { timeout: 20_000 });
    await upload(page, Buffer.from(`\ufeff${json}`, 'utf16le'));
    await poll('place').toBe('1 of 10, recorded');
    await upload(page, json.slice(0, 300));
    await poll('notice').toMatch(/^bug\.json: the recording is truncated/);
    await upload(page, json, 40e6);
    await poll('notice').toMatch(/too large: 40 MB/);
    expect((await shownAfter()).place).toBe('1 of 10, recorded');
    expect((await shownAfter('panel.live()')).notice).toBe('');
  });

  test('bad arguments throw', async () => {
    const { shownAfter } = await open();
    await expect(shownAfter('panel.load({})')).rejects.toThrow('this is no recording');
    await expect(shownAfter(`panel.load('{"format":')`)).rejects.toThrow('truncated');
    await expect(shownAfter('panel.step(0.5)')).rejects.toThrow('Give a whole number');
    expect((await shownAfter('panel.step()')).state).toBe('idle');
  });

  test('it says when a recording is empty, or disagrees with the chart', async () => {
    const { shownAfter } = await open();
    expect((await shownAfter('panel.load(recorder.getRecording())')).notice).toMatch(
      'holds no drags',
    );
    const edit = `recording.drags[1].steps.at(-1).state = 'resolved.copy'`;
    expect((await shownAfter(`${RECORD} ${edit}; panel.load(recording)`)).notice).toBe(
      'In drag 2, receiver.done led to resolved.copy when it was recorded. This chart goes to resolved.move.',
    );
  });

  test('all of a long recording can be reached, with its step in view', async () => {
    const { page, shownAfter } = await open();
    await shownAfter(
      `for (let n = 0; n < 100; n++) dropOn('done'); panel.load(recorder.getRecording())`,
    );
    for (const [by, row] of [
      [599, '#100 receiver.done taken move'],
      [-299, '#51 drag.start card-1 dragging'],
      [-1, '#50 receiver.done taken move'],
    ]) {
      const { log, selected } = await shownAfter(`panel.step(${by})`);
      expect([log.length, selected]).toEqual([200, [row]]);
      const numbers = log.map((line) => Number.parseInt(line.slice(1), 10));
      expect(numbers).toEqual(numbers.toSorted((a, b) => a - b));
      expect(await (await page.$('>>> [aria-selected=true]')).isIntersectingViewport()).toBe(true);
    }
  });
});
