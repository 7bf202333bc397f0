import { type Direction, type TargetExtension, targetElements } from '../../dom/internal';
import type { Driver } from '../../driver/driver';
import { mistake } from '../../protocol/mistake';
import type { BoardAdapter, PlannedDrag } from '../board/adapter';
import { hoverElement, sourceAround, targetAround } from '../elements';
import { endLeftovers } from '../leftovers';
import { excuseFromAct, rendered } from '../rendering';
import type { Controls } from './controls';
import { holdFetch } from './hold-fetch';
import { type Found, findLists, namesIn, partOf, viewOf } from './in-page';
import { type Query, queryOf, SELECTOR_FIELDS, type Selectors } from './query';
import { type AppOptions, checkOptions, type Opened, readyMade, type Save } from './ready-made';

interface DomAppOptions<App> extends AppOptions<App>, Selectors {
  /** Renders a fresh app into the document. If what it returns has an `unmount`, that is called. */
  open(save: Save): App | Promise<App>;
}

const MARKS = /^data-(drop|drag|sort)/;
const OPPOSITES: readonly (readonly [Direction, Direction])[] = [
  ['down', 'up'],
  ['right', 'left'],
];

/** Takes a drag to a position by the list's own arrow keys, which need no layout. */
function stepTo(list: TargetExtension, index: number): void {
  const distance = (): number => Math.abs((list.place()?.position ?? index + 1) - 1 - index);
  for (const directions of OPPOSITES) {
    // A step that leads away is undone by the first of the other direction.
    for (const direction of [...directions, directions[0]]) {
      let former = Infinity;
      while (distance() && distance() < former) {
        former = distance();
        list.step(direction);
      }
    }
  }
}

const partsOf = (element: Element): Element[] => [element, ...element.querySelectorAll('*')];

/** Finds the lists again only when the page has changed, since jsdom's selectors are slow. */
function watchLists(query: Query): { find(): Found; stop(): void } {
  let found: Found | undefined;
  const { MutationObserver } = document.defaultView as typeof window;
  const observer = new MutationObserver((records) => forgetAfter(records));
  function forgetAfter(records: MutationRecord[]): void {
    if (records.some(({ attributeName }) => !MARKS.test(attributeName ?? ''))) found = undefined;
  }
  observer.observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });
  return {
    find() {
      forgetAfter(observer.takeRecords());
      found ??= findLists(query);
      return found;
    },
    stop: () => observer.disconnect(),
  };
}

function controlsOf<App>(options: DomAppOptions<App>): Omit<Controls<App>, 'app'> {
  const query = queryOf(options);
  const lists = watchLists(query);
  const find = (list: string, item: string | null): Element => partOf(lists.find(), list, item);
  let driver: Driver | undefined;

  /** The list's own target may lie inside the element that has its name. */
  function areaOf(list: string): Element {
    const element = find(list, null);
    const isArea = (part: Element): boolean =>
      targetElements.of(part, driver).length > 0 &&
      (part === element || !part.matches(query.itemSelector));
    return partsOf(element).find(isArea) ?? element;
  }

  function hover(list: string | null, place?: PlannedDrag): void {
    if (!driver || list === null) {
      driver?.moveTo(null);
      return;
    }
    const element = place?.before ? find(list, place.before) : areaOf(list);
    hoverElement(driver, element);
    const extension = targetAround(element, driver)?.extension;
    if (extension && place && options.sorted) stepTo(extension, place.index);
  }

  return {
    read: () => namesIn(lists.find()),
    look: () => viewOf(lists.find(), query.temporary),
    lift({ item, from }) {
      const row = find(from, item);
      const sources = partsOf(row).flatMap((part) => sourceAround(part) ?? []);
      const source = sources.find(({ element }) => row.contains(element));
      // The check says that it is not being dragged.
      if (!source) return;
      driver = source.driver;
      endLeftovers(driver, document);
      driver.start(source.id);
    },
    hover,
    holdKey: (effect) => driver?.requestEffect(effect),
    release: () => driver?.drop(),
    pressEscape: () => driver?.cancel(undefined, 'escape'),
    catchUp: () => rendered(document),
    close() {
      lists.stop();
      driver?.cancel();
    },
  };
}

/**
 * The adapter for an app in jsdom, or in any document that the test shares. It needs no layout, and
 * no `act`.
 *
 * @example
 * const lists = { todo: ['Milk', 'Dog', 'Rent'], done: [] };
 * const { cases } = generateDragTests(
 *   domAdapter({ lists, open: (save) => render(<Board initial={lists} save={save} />) }),
 * );
 */
export function domAdapter<App>(options: DomAppOptions<App>): BoardAdapter<Opened<App>> {
  checkOptions('domAdapter', options, SELECTOR_FIELDS);
  return readyMade(options, async (saves) => {
    if (!globalThis.document)
      mistake("domAdapter needs a DOM. Set the test's environment to jsdom.");
    const endExcuse = excuseFromAct(() => true);
    let app: App;
    try {
      app = await options.open(saves.save);
    } catch (error) {
      endExcuse();
      throw error;
    }
    const controls = controlsOf(options);
    const releaseFetch = holdFetch(options.saves, saves);
    await controls.catchUp();
    return {
      ...controls,
      app,
      async close() {
        try {
          await controls.catchUp();
          controls.close();
          (app as { unmount?(): void } | undefined)?.unmount?.();
          await controls.catchUp();
        } finally {
          releaseFetch();
          endExcuse();
        }
      },
    };
  });
}
