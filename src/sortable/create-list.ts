import {
  addTarget,
  checkElement,
  type DropTargetOptions,
  defaultHost,
  type Host,
  newId,
} from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import type { Registration } from '../driver/options';
import type { Effect } from '../protocol/effects';
import { accept, type Drop, forFormat } from '../protocol/exchange';
import { defineFormat, type Format } from '../protocol/formats';
import { checkOptions, itemsOf } from './checks';
import { isTrial } from './geometry/trial';
import { ListSource } from './list-source';
import { ListTarget } from './list-target';
import { type Hierarchy, ListView } from './list-view';
import type { SortableOptions } from './options';
import type { Placer } from './place/placer';
import type { Plan } from './plan';
import { Plans } from './plans';
import { RowSources } from './row-sources';
import { Rows } from './rows';

const DEFAULT_REACH = 24;
function differs(a: unknown, b: unknown): boolean {
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || value?.constructor === Object;
  if (!isPlain(a) || !isPlain(b)) return a !== b;
  return Object.keys({ ...a, ...b }).some((key) => differs(a[key], b[key]));
}

/** What sets a flat list and a tree apart. */
interface ListKind {
  /** For messages about mistakes. */
  readonly name: string;
  readonly hierarchy?: Hierarchy;
  placers(view: ListView, host: Host): (plan: Plan, effect: Effect) => Placer;
}

/** Makes an element's children sources, and the element a target with places among them. */
export function createList(
  element: Element,
  options: SortableOptions<unknown>,
  { name, hierarchy, placers }: ListKind,
): Registration<SortableOptions<unknown>> {
  checkElement(name, element);
  checkOptions(name, element, options);
  const host = (options.host ?? defaultHost()) as Host;
  const id = options.id ?? newId('list');
  const plans = Plans.of(host);
  // Named for the list, so that recordings replay. A format's name has no letter case, and an id has.
  const suffix = id.replace(/[^a-z\d]/g, (char) => `-${char.charCodeAt(0)}-`);
  const ownFormat = defineFormat<unknown[]>(`application/x-dragchart-list.${suffix}`);
  const format = (): Format<unknown[]> => view.options.format ?? ownFormat;
  const askAgain = (): void => registration.update({});

  const rows = new Rows(element);
  const view: ListView = new ListView(
    id,
    element,
    rows,
    options,
    () => target.plan && askAgain(),
    hierarchy,
  );
  const sources = new RowSources(host.driver, view, (row) => source.register(row));
  const source = new ListSource(host, view, plans, format);
  const target = new ListTarget(host, view, plans, format, placers(view, host), askAgain);
  const receive: ListTarget['receive'] = (items, drop) => {
    const result = target.receive(items, drop);
    // A row may get another depth with no change that the observer sees.
    const rereadSoon = (): unknown =>
      globalThis.requestAnimationFrame?.(() => isRemoved || catchUp());
    if (hierarchy) Promise.resolve(result).then(rereadSoon, rereadSoon);
    return result;
  };
  // One receiver for all of `accepts`, so that new ones at each render are no new terms.
  const receiveOther = (value: never, drop: Drop): unknown =>
    target.receiveOther(forFormat(view.options.accepts ?? [], drop.format.name), value, drop);
  const termsOf = ({
    label,
    palette,
    accepts = [],
    reach = DEFAULT_REACH,
    format = ownFormat,
  }: SortableOptions<unknown>): Pick<DropTargetOptions, 'label' | 'accepts' | 'reach'> => ({
    label,
    reach,
    accepts: [
      ...(palette ? [] : [accept(format, receive)]),
      ...accepts.map((other) => ({ ...other, receive: receiveOther })),
    ],
  });
  const { canAccept, getPlace, onLeave, onDrop } = target;
  const onEnter: DropTargetOptions['onEnter'] = (hover) => {
    catchUp();
    return target.onOver(hover);
  };
  const onOver: DropTargetOptions['onOver'] = (hover) => {
    // A row that animates out is still there when its item has gone. A tree is too slow to ask.
    if (!hierarchy && view.hasOtherLength(itemsOf(view.options))) read();
    return target.onOver(hover);
  };
  const callbacks = { canAccept, getPlace, onEnter, onOver, onLeave, onDrop };
  const registration = addTarget(host, element, { id, ...termsOf(options), ...callbacks }, target);

  function read(): void {
    const { itemSelector = ':not(template,script,style)' } = view.options;
    const items = itemsOf(view.options);
    const isMutated = observer.takeRecords().some((record) => !isTrial(record));
    const { all } = rows;
    const children: Element[] = [];
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      if (child.matches(itemSelector)) children.push(child);
    }
    rows.read(children, items, view.idOf);
    const isSame = all.length === rows.all.length && all.every((row, n) => row === rows.all[n]);
    if (isMutated || !isSame) view.geometry.forget();
    sources.follow();
    view.read(items);
    target.rowsChanged();
  }
  const observer = new MutationObserver((mutations) => {
    const records = mutations.filter((record) => !isTrial(record));
    if (!records.length) return;
    // What is inside the items may change at any rate. It matters only while a drop is rendered.
    const isAwaited = [...view.plans].some(({ phase }) => phase !== 'hover');
    if (
      isAwaited ||
      records.some(({ target, type }) => target === element || type === 'attributes')
    ) {
      view.geometry.forget();
      read();
    }
  });
  /** For data that has changed with no change to the rows themselves. */
  function catchUp(): void {
    if (itemsOf(view.options) !== view.items) read();
  }
  const cleanup = new Cleanup();
  cleanup.on(element, ['pointerdown', 'keydown', 'click', 'focusin'], (event) => {
    if (!host.hasDragInHand && event.type !== 'focusin') catchUp();
    sources.prepareFor(event);
  });
  let isRemoved = false;
  function remove(): void {
    if (isRemoved) return;
    isRemoved = true;
    observer.disconnect();
    cleanup.run();
    registration.remove();
    rows.read([], [], view.idOf);
    sources.follow();
    view.stop();
  }

  observer.observe(element, {
    childList: true,
    characterData: true,
    subtree: true,
    attributeFilter: ['data-index'],
  });
  read();
  return {
    update(changes) {
      if (isRemoved) return;
      const next = { ...view.options, ...changes } as SortableOptions<unknown>;
      checkOptions(name, element, next);
      const [former, shared] = [view.options, source.shared];
      // First, since it may refuse them.
      if (differs(termsOf(former), termsOf(next))) registration.update(termsOf(next));
      view.options = next;
      if (next.layout !== former.layout) view.geometry.forget();
      if (differs(shared, source.shared)) sources.update(source.shared);
      read();
    },
    remove,
  };
}
