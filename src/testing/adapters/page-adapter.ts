import type { Effect } from '../../protocol/effects';
import type { Point } from '../../protocol/geometry';
import { mistake } from '../../protocol/mistake';
import type { BoardAdapter, Lists, PlannedDrag } from '../board/adapter';
import { type BrowserPage, holdRequests, type Modifier } from './browser-page';
import type { Controls, DragView } from './controls';
import { findLists, namesIn, partOf, pointIn, pointPast, pointsAwayFrom, viewOf } from './in-page';
import { queryOf, SELECTOR_FIELDS, type Selectors } from './query';
import { type AppOptions, checkOptions, type Opened, readyMade, type Save } from './ready-made';

interface PageAppOptions<Page> extends AppOptions<Page>, Selectors {
  /** Loads a fresh app into the page that the case's `run` was given. */
  open(page: Page, save: Save): unknown;
  /** The part of an item to press on. Default: its middle. */
  readonly handle?: string;
}

const TIMEOUT = 3000;
/** How far into a row the pointer goes, to be clearly in front of it or behind it. */
const EDGE = 0.15;
/** Further than a press must move to become a drag. */
const TUG = 12;
const KEYS: Record<'standard' | 'mac', Record<Effect, Modifier[]>> = {
  standard: { copy: ['Control'], move: ['Shift'], link: ['Control', 'Shift'] },
  mac: { copy: ['Alt'], move: ['Meta'], link: ['Alt', 'Meta'] },
};

/** The text of a call, from the texts of its arguments. */
const call = (run: (...args: never[]) => unknown, ...args: string[]): string => `(${run})(${args})`;
const json = (value: unknown): string => JSON.stringify(value) ?? 'undefined';

function controlsOf<Page extends BrowserPage>(
  page: Page,
  options: PageAppOptions<Page>,
): Controls<Page> {
  const { mouse, keyboard } = page;
  const query = queryOf(options);
  const found = call(findLists, json(query));
  const held: Modifier[] = [];
  let isPressed = false;

  const read = () => page.evaluate(call(namesIn, found)) as Promise<Lists>;
  const look = () => page.evaluate(call(viewOf, found, json(query.temporary))) as Promise<DragView>;
  const catchUp = () => page.evaluate('new Promise((done) => requestAnimationFrame(() => done()))');

  const elementOf = (list: string, item: string | number | null = null, part?: string): string =>
    call(partOf, found, json(list), json(item), json(part));
  const measure = (element: string, share: number) =>
    page.evaluate(call(pointIn, element, json(share))) as Promise<Point>;

  async function pointFor(list: string, place: PlannedDrag | undefined): Promise<Point> {
    if (!place || !options.sorted) return measure(elementOf(list), 0.5);
    // From outside, so that the rows are measured where they rest.
    if ((await look()).effect !== 'none') await moveOff();
    if (place.before) return measure(elementOf(list, place.before), EDGE);
    const count = (await read())[list]?.length;
    if (!count) return measure(elementOf(list), 0.5);
    const row = elementOf(list, count - 1);
    const point = await measure(row, 1 - EDGE);
    return page.evaluate(call(pointPast, row, elementOf(list), json(point))) as Promise<Point>;
  }

  async function moveOff(): Promise<void> {
    for (const { x, y } of (await page.evaluate(call(pointsAwayFrom, found))) as Point[]) {
      await mouse.move(x, y);
      await catchUp();
      if (await page.evaluate("!document.querySelector('[data-drop-effect]')")) return;
    }
    throw new Error('there is a target everywhere in the window. Make the window larger.');
  }

  async function hover(list: string | null, place?: PlannedDrag): Promise<unknown> {
    if (list === null) return moveOff();
    const { x, y } = await pointFor(list, place);
    return mouse.move(x, y);
  }

  async function holdKey(effect: Effect | null): Promise<void> {
    for (const key of held.splice(0)) await keyboard.up(key);
    if (!effect) return;
    const isMac = await page.evaluate(
      '/Mac|iPhone|iPad/.test(navigator.platform + navigator.userAgent)',
    );
    held.push(...KEYS[isMac ? 'mac' : 'standard'][effect]);
    for (const key of held) await keyboard.down(key);
  }

  async function release(): Promise<void> {
    if (isPressed) await mouse.up();
    isPressed = false;
    await holdKey(null);
  }

  async function pressEscape(): Promise<void> {
    await keyboard.down('Escape');
    await keyboard.up('Escape');
    await release();
  }

  return {
    ...{ app: page, read, look, hover, holdKey, release, pressEscape, catchUp },
    async lift({ item, from }) {
      const { x, y } = await measure(elementOf(from, item, options.handle), 0.5);
      await mouse.move(x, y);
      await mouse.down();
      isPressed = true;
      await mouse.move(x + TUG, y);
      await moveOff();
    },
    close: () => isPressed && pressEscape(),
  };
}

/**
 * The adapter for an app in a Playwright or Puppeteer page, worked by real mouse and key input. Give
 * the page to each case's `run`.
 *
 * @example
 * const { cases } = generateDragTests(
 *   pageAdapter({
 *     lists: { todo: ['Milk', 'Dog', 'Rent'], done: [] },
 *     open: (page) => page.goto('/board'),
 *     saves: '/api/moves',
 *   }),
 * );
 * for (const { name, run } of cases) test(name, ({ page }) => run(page));
 */
export function pageAdapter<Page extends BrowserPage = BrowserPage>(
  options: PageAppOptions<Page>,
): BoardAdapter<Opened<Page>, [page: Page]> {
  checkOptions('pageAdapter', options, [...SELECTOR_FIELDS, 'handle']);
  const { saves: url = true, timeout = TIMEOUT } = options;
  return readyMade({ ...options, timeout }, async (saves, page: Page) => {
    if (!page?.mouse) {
      mistake('pageAdapter: a case needs a page. Write test(name, ({ page }) => run(page)).');
    }
    await options.open(page, saves.save);
    const letGo = typeof url === 'boolean' ? undefined : await holdRequests(page, url, saves);
    const controls = controlsOf(page, options);
    return {
      ...controls,
      async close() {
        await controls.close();
        await letGo?.();
      },
    };
  });
}
