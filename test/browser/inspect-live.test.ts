import { dragSessionMachine } from 'dragchart';
import { describe, expect, test } from 'vitest';
import { usePanel } from './inspect/use-panel';
import { press } from './support/input';

describe.each(['chromium', 'firefox'])('in %s', (browser) => {
  const open = usePanel(browser);

  test('each state is lit, with those that it lies in', async () => {
    const { shownAfter } = await open();
    const leaves = [...dragSessionMachine.idMap.values()].filter(({ type }) => type !== 'compound');
    expect(leaves).toHaveLength(14);
    for (const { path } of leaves) {
      const state = path.join('.');
      const states = path.map((_, depth) => ['drag', ...path.slice(0, depth + 1)].join('.'));
      expect(await shownAfter(`reach['${state}']()`)).toMatchObject({ state, states });
      await shownAfter(`driver.cancel(); for (const { reject } of waiting.splice(0)) reject()`);
    }
  });

  test('the last transitions are lit and named, beside the facts and the log', async () => {
    const { shownAfter } = await open();
    expect(await shownAfter(`hover('locked')`)).toMatchObject({
      facts: ['card-1', 'locked', 'text/plain', 'none'],
      arrows: [
        'drag.over-target drag.over-target answer',
        'drag.over-target.accepting drag.over-target.refusing [hasNoEffect]',
      ],
    });
    expect(await shownAfter(`driver.moveTo('done'); driver.drop()`)).toMatchObject({
      facts: ['card-1', 'done', 'text/plain', 'move'],
      arrows: ['drag.dropping drag.resolved done'],
      passed: [
        'idle',
        'dragging',
        'accepting',
        'refusing',
        'asking',
        'rendering',
        'waiting',
        'move',
      ],
      log: [
        '#1 drag.start card-1 dragging',
        '#1 drag.move locked: move accepting',
        '#1 target.answer none refusing',
        '#1 drag.move done: move accepting',
        '#1 drag.release asking',
        '#1 drop.approve rendering',
        '#1 offer.ready waiting',
        '#1 receiver.done taken move',
      ],
    });
  });

  test('an earlier drop that settles is logged, and leaves the chart to the drag in hand', async () => {
    const { shownAfter } = await open();
    await shownAfter(`dropOn('server'); hover('locked', 'card-2')`);
    const shown = await shownAfter('waiting[0].resolve()');
    expect(shown.log.at(-1)).toBe('#1 receiver.done taken move');
    expect(shown).toMatchObject({
      state: 'over-target.refusing',
      facts: ['card-2', 'locked', 'text/plain', 'none'],
      passed: ['idle', 'dragging', 'accepting', 'refusing'],
    });
    await shownAfter(`driver.moveTo('server'); driver.drop(); dropOn('done')`);
    expect((await shownAfter('waiting[1].reject()')).state).toBe('resolved.error');
  });

  test('plain moves touch nothing, and the log keeps the last 200 events', async () => {
    const { page, shownAfter } = await open();
    await shownAfter(`hover('done')`);
    await shownAfter(`
      window.changes = 0;
      new MutationObserver(({ length }) => { changes += length; })
        .observe(shadow, { subtree: true, childList: true, attributes: true });
      for (let x = 0; x < 2000; x++) driver.moveTo('done', { x, y: 0 });`);
    expect(await page.evaluate('changes')).toBe(0);
    const { log } = await shownAfter(
      `for (let x = 0; x < 2000; x++) driver.moveTo(x % 2 ? 'done' : null); driver.cancel()`,
    );
    expect([log.length, log.at(-1)]).toEqual([200, '#1 drag.cancel requested cancel']);
    expect(await page.evaluate('changes')).toBeLessThan(400);
  });

  test('the log is walked by keyboard and mouse, until the next drag', async () => {
    const { page, shownAfter } = await open();
    await shownAfter(`dropOn('done')`);
    await page.focus('main button');
    await press(page, 'Tab', 'Tab', 'Enter');
    expect(await shownAfter()).toMatchObject({
      selected: ['#1 offer.ready waiting'],
      place: '5 of 6, paused',
    });
    await press(page, 'Tab', 'Tab', 'Tab', 'Tab', 'Home', 'ArrowUp', 'ArrowDown');
    expect((await shownAfter()).state).toBe('over-target.accepting');
    await press(page, 'End', 'ArrowUp', 'ArrowUp');
    expect((await shownAfter()).state).toBe('dropping.rendering');
    await page.click('>>> [role=option]');
    expect((await shownAfter()).state).toBe('dragging');
    expect(await shownAfter(`hover('done')`)).toMatchObject({ place: '8 of 8' });
  });
});
