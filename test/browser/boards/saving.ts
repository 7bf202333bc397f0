import { expect, test } from 'vitest';
import { drag, frames } from '../support/input';
import {
  card,
  drawn,
  endOf,
  expectDrawn,
  expectRendered,
  failSave,
  finishSave,
  heading,
  list,
  setSaves,
  stillness,
} from './board';

/** Each different picture in the frames from before a held save ends until its drop is let go. */
async function picturesAroundFinish(page, stillHeld = 0) {
  await stillness(page);
  await frames(page);
  return page.evaluate(
    async (look, stillHeld) => {
      const pictures = new Set([JSON.stringify(look())]);
      document.querySelector('.board-server button').click();
      // Each drop has one overlay, with one line in it, for as long as it is shown.
      for (let after = 0; after < 3; ) {
        if (document.querySelectorAll('[data-sort-line]').length <= stillHeld) after++;
        await new Promise(requestAnimationFrame);
        pictures.add(JSON.stringify(look()));
      }
      return [...pictures];
    },
    await page.evaluateHandle(`(${drawn})`),
    stillHeld,
  );
}

export function savingTests(fresh) {
  test('cards hold their new places, and not a pixel moves when each save ends', async () => {
    const page = await fresh();
    await setSaves(page, 'held');
    await drag(page, card('Dates'), card('Sign-in'));
    await stillness(page);
    await drag(page, card('Search'), await endOf(page, 'To do'));
    const moved = { 'To do': 'Work Redraw Search', Doing: 'Export Dates Sign-in' };
    await expectDrawn(page, moved);
    await expectRendered(page);
    expect(await picturesAroundFinish(page, 1)).toHaveLength(1);
    await expectRendered(page, { ...moved, 'To do': 'Search Work Redraw' });
    expect(await picturesAroundFinish(page)).toHaveLength(1);
    await expectRendered(page, moved);
  });

  test('of two held saves, the one that fails puts back only its own card', async () => {
    const page = await fresh();
    await setSaves(page, 'held');
    await drag(page, card('Search'), list('Done'));
    await drag(page, card('Export'), await endOf(page, 'Done'));
    await expectDrawn(page, {
      'To do': 'Dates Work Redraw',
      Doing: 'Sign-in',
      Done: 'Search Export',
    });
    await failSave(page);
    await expectDrawn(page, { Doing: 'Sign-in', Done: 'Export' });
    await finishSave(page);
    await expectRendered(page, { Doing: 'Sign-in', Done: 'Export' });
  });

  test('a held card goes along when its column is moved', async () => {
    const page = await fresh();
    await setSaves(page, 'held');
    await drag(page, card('Search'), list('Done'));
    await drag(page, heading('Done'), heading('Doing'));
    await expectRendered(page, {}, ['To do', 'Done', 'Doing', 'Review']);
    expect(await picturesAroundFinish(page)).toHaveLength(1);
    await expectRendered(page, { 'To do': 'Dates Work Redraw', Done: 'Search' }, [
      'To do',
      'Done',
      'Doing',
      'Review',
    ]);
  });

  test('a slow save lands, and a failing one does not', async () => {
    const page = await fresh();
    await setSaves(page, 'failing');
    await drag(page, card('Search'), list('Done'));
    await setSaves(page, 'slow');
    await drag(page, card('Dark'), await endOf(page, 'Doing'));
    const moved = { Doing: 'Export Sign-in Dark', Review: 'Cache' };
    await expectRendered(page, moved);
    await expectDrawn(page, moved);
  });
}
