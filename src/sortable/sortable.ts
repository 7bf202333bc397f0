import {
  addTarget,
  checkDraggable,
  checkElement,
  type DropTargetOptions,
  defaultHost,
  type Host,
  newId,
} from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import { check, checkCallbacks, flawInSource } from '../driver/checks';
import type { Registration } from '../driver/options';
import { accept } from '../protocol/exchange';
import { defineFormat, type Format } from '../protocol/formats';
import { mistake } from '../protocol/mistake';
import { isTrial } from './geometry/trial';
import { ListSource } from './list-source';
import { ListTarget } from './list-target';
import { ListView } from './list-view';
import type { SortableOptions } from './options';
import { Plans } from './plans';
import { RowSources } from './row-sources';
import { Rows } from './rows';

const DEFAULT_REACH = 24;
const CALLBACKS = [
  'onChange',
  'onRemove',
  'itemId',
  'offers',
  'isSelected',
  'canDrag',
  'canDrop',
  'onStart',
  'onEnd',
] as const;

function itemsOf({ items }: SortableOptions<unknown>): readonly unknown[] {
  const list = typeof items === 'function' ? items() : items;
  if (!Array.isArray(list))
    mistake('sortable: items must be an array, or a function that gives one.');
  return list;
}

function checkOptions(element: Element, options: SortableOptions<unknown>): void {
  const {
    layout = 'vertical',
    indicator = 'slide',
    itemSelector,
    preview: _,
    ...rest
  } = options ?? {};
  itemsOf(rest);
  if (!rest.onChange && !rest.palette) mistake('sortable needs an onChange, or palette: true.');
  if (!['vertical', 'horizontal', 'grid'].includes(layout)) {
    mistake(`sortable: layout is "${layout}". Use 'vertical', 'horizontal' or 'grid'.`);
  }
  if (!['slide', 'line'].includes(indicator)) {
    mistake(`sortable: indicator is "${indicator}". Use 'slide' or 'line'.`);
  }
  if (itemSelector) element.matches(itemSelector);
  const { effects, keymap, press, handle, ignore, axis, grid, within, animation } = rest;
  checkDraggable(element, { handle, ignore, axis, grid, within, animation });
  check('sortable', flawInSource({ id: '', offers: [], effects, keymap, press }));
  for (const name of CALLBACKS) checkCallbacks('sortable', { [name]: rest[name] });
}

function differs(a: unknown, b: unknown): boolean {
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || value?.constructor === Object;
  if (!isPlain(a) || !isPlain(b)) return a !== b;
  return Object.keys({ ...a, ...b }).some((key) => differs(a[key], b[key]));
}

/**
 * Lets the user reorder an element's children, and move them between lists. It never moves a node:
 * `onChange` says what the user asks for, and you render it.
 *
 * @example
 * sortable(list, {
 *   items: () => tasks,
 *   onChange(change) {
 *     tasks = applySort(tasks, change);
 *     render();
 *   },
 * });
 */
export function sortable<T>(
  element: Element,
  options: SortableOptions<T>,
): Registration<SortableOptions<T>> {
  const given = options as SortableOptions<unknown>;
  checkElement('sortable', element);
  checkOptions(element, given);
  const host = (options.host ?? defaultHost()) as Host;
  const id = options.id ?? newId('list');
  const plans = Plans.of(host);
  // Named for the list, so that recordings replay. A format's name has no letter case, and an id has.
  const suffix = id.replace(/[^a-z\d]/g, (char) => `-${char.charCodeAt(0)}-`);
  const ownFormat = defineFormat<unknown[]>(`application/x-dragchart-list.${suffix}`);
  const format = (): Format<unknown[]> => view.options.format ?? ownFormat;
  const askAgain = (): void => registration.update({});

  const rows = new Rows(element);
  const view: ListView = new ListView(id, element, rows, given, () => target.plan && askAgain());
  const sources = new RowSources(host.driver, view, (row) => source.register(row));
  const source = new ListSource(host, view, plans, format);
  const target = new ListTarget(host, view, plans, askAgain);
  const termsOf = ({
    label,
    palette,
    reach = DEFAULT_REACH,
    format = ownFormat,
  }: SortableOptions<unknown>): Pick<DropTargetOptions, 'label' | 'accepts' | 'reach'> => ({
    label,
    reach,
    accepts: palette ? [] : [accept(format, target.receive)],
  });
  const { canAccept, onLeave, onDrop } = target;
  const onEnter: DropTargetOptions['onEnter'] = (hover) => {
    catchUp();
    return target.onOver(hover);
  };
  const onOver: DropTargetOptions['onOver'] = (hover) => {
    // A row that animates out is still there when its item has gone.
    if (view.hasOtherLength(itemsOf(view.options))) read();
    return target.onOver(hover);
  };
  const callbacks = { canAccept, onEnter, onOver, onLeave, onDrop };
  const registration = addTarget(host, element, { id, ...termsOf(given), ...callbacks }, target);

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
      checkOptions(element, next);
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
