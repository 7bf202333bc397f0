import { isThenable } from '../driver/attempt';
import { checkCallbacks } from '../driver/checks';
import type { Registration } from '../driver/options';
import { checkLimit, MAX_TIMEOUT } from '../protocol/limits';
import { mistake } from '../protocol/mistake';
import { createList } from '../sortable/create-list';
import type { SortableOptions } from '../sortable/options';
import type { TreeChange } from './change';
import { hierarchy } from './hierarchy';
import { DEFAULT_INDENT, type TreeOptions } from './options';
import { Outline } from './outline';
import { BesidePointer } from './preview-offset';
import { closest } from './rows';
import { TreePlacer } from './tree-placer';

type Options = TreeOptions<unknown>;

function checkOptions(options: Options): void {
  const { items, children, isOpen, onToggle, itemLabel, dwellTime } = options ?? {};
  const {
    indent = DEFAULT_INDENT,
    reorder,
    isPinned,
  } = (options ?? {}) as Options & SortableOptions<unknown>;
  if (!items) mistake('tree: items must be an array of the roots, or a function that gives one.');
  checkCallbacks('tree', { children, isOpen, onToggle, itemLabel, onChange: options.onChange });
  if (dwellTime !== 0) checkLimit('tree', 'dwellTime', dwellTime, MAX_TIMEOUT);
  if (!(Number.isFinite(indent) && indent > 0)) {
    mistake(`tree: indent is ${indent}. Give the pixels of one level, more than 0.`);
  }
  if (isPinned || String(reorder) === 'swap') {
    mistake("a tree has no isPinned and no reorder: 'swap'. Use canDrag and canDrop.");
  }
}

/**
 * Lets the user move the rows of a tree, within it and to other trees and lists. It never moves a
 * node: `onChange` says what the user asks for, and you render it.
 *
 * @example
 * tree(element, {
 *   items: () => roots,
 *   isOpen: (item) => open.has(item.id),
 *   onChange(change) {
 *     roots = applyTree(roots, change);
 *     render();
 *   },
 * });
 */
export function tree<T>(element: Element, given: TreeOptions<T>): Registration<TreeOptions<T>> {
  let options = given as Options;
  let outline: Outline | undefined;

  function read(): Outline {
    const roots = typeof options.items === 'function' ? options.items() : options.items;
    if (!outline?.shows(roots, options)) outline = new Outline(roots, options);
    return outline;
  }

  const onChange: SortableOptions<unknown>['onChange'] = (sortChange, drop) => {
    const change = sortChange as TreeChange<unknown>;
    const shown = change.parent === undefined ? undefined : outline?.find(change.parent);
    // The data may have changed since the place was shown.
    const now = read();
    const parent = shown && now.refind(shown);
    const ids = new Set(
      change.from === change.to ? change.items.map((item) => now.idOf(item)) : [],
    );
    if ((shown && !parent?.children) || closest(parent, ({ id }) => ids.has(id))) return false;
    const saved = options.onChange?.(change, drop);
    if (!isThenable(saved)) return saved;
    // A folder that was deleted during the save has taken nothing, and the source must keep it.
    return saved.then((result) => (!shown || read().has(shown) ? result : false));
  };

  const items = (): readonly unknown[] => read().items;
  const besidePointer = new BesidePointer(element);
  const hidesLine = (): boolean => options.indicator !== 'slide' && !options.preview;
  const asList = (): SortableOptions<unknown> => ({
    ...(options as SortableOptions<unknown>),
    items,
    onChange: options.onChange && onChange,
    indicator: options.indicator ?? 'line',
    layout: 'vertical',
    previewOffset: options.previewOffset ?? (hidesLine() ? besidePointer : undefined),
  });

  checkOptions(options);
  const list = createList(element, asList(), {
    name: 'tree',
    hierarchy,
    placers(view, host) {
      const placer = new TreePlacer(host, view, () => options);
      return () => placer;
    },
  });
  return {
    update(changes) {
      const former = options;
      const next = { ...options, ...changes } as Options;
      checkOptions(next);
      options = next;
      try {
        list.update(asList());
      } catch (error) {
        options = former;
        throw error;
      }
    },
    remove: list.remove,
  };
}
