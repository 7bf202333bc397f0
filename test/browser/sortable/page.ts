// Runs in the page: keyed lists over one piece of state, rendered as a framework would.
import * as core from 'dragchart';
import * as dom from 'dragchart/dom';
import { acceptFiles, enableNativeDrags } from 'dragchart/native';
import { applySort, sortable } from 'dragchart/sortable';

const format = core.defineFormat('application/x-letters');
const log = [];
const handles = {};
const $ = (selector) => document.querySelector(selector);
const saves = [];

function render() {
  for (const [id, items] of Object.entries(window.lists)) {
    const list = document.getElementById(id);
    const rows = new Map([...list.children].map((row) => [row.id, row]));
    for (const [index, item] of items.entries()) {
      const row =
        rows.get(item) ??
        Object.assign(document.createElement('div'), { id: item, textContent: item });
      rows.delete(item);
      if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
    }
    for (const row of rows.values()) row.remove();
  }
}

function apply(change) {
  window.lists = applySort(window.lists, change, { copy: (item) => `${item}2` });
  render();
}

/** With `isSlow`, each change waits for a call of `saves[n].resolve` or `reject`. */
function mount(data, { isSlow, ...options } = {}) {
  window.lists = data;
  render();
  for (const id of Object.keys(data)) {
    handles[id] = sortable($(`#${id}`), {
      id,
      label: id,
      format,
      items: () => window.lists[id],
      onChange(change) {
        const { items, from, to, index, effect } = change;
        log.push(`${effect} ${items} from ${from} to ${to} ${index}`);
        if (!isSlow) return apply(change);
        return new Promise((resolve, reject) => saves.push({ resolve, reject })).then(() =>
          apply(change),
        );
      },
      ...options,
    });
  }
}

/** Where each visible row and stand-in is drawn, as `{ text: [x, y] }`. */
function seen() {
  const drawn = [...document.querySelectorAll('.list > *, [data-sort-stand-in]')].filter(
    (element) => element.checkVisibility({ opacityProperty: true }),
  );
  return Object.fromEntries(
    drawn.map((element) => {
      const isStandIn = element.hasAttribute('data-sort-stand-in');
      const { x, y } = (isStandIn ? element.firstElementChild : element).getBoundingClientRect();
      return [isStandIn ? `(${element.textContent})` : element.id, [Math.round(x), Math.round(y)]];
    }),
  );
}

Object.assign(window, core, dom, {
  $,
  log,
  handles,
  saves,
  format,
  mount,
  render,
  seen,
  sortable,
  applySort,
  acceptFiles,
  enableNativeDrags,
});
