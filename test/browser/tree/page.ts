// Runs in the page: trees over plain data, rendered as a framework would.
import * as core from 'dragchart';
import * as dom from 'dragchart/dom';
import { sortable } from 'dragchart/sortable';
import * as testing from 'dragchart/testing';
import { applyTree, tree, treeRows } from 'dragchart/tree';
import { parse, print } from '../../tree/notation';

const format = core.defineFormat('application/x-nodes');
const $ = (selector) => document.querySelector(selector);
const [log, saves, handles] = [[], [], {}];
const closed = new Set();
const shape = { isOpen: ({ id }) => !closed.has(id) };

function render() {
  for (const [id, roots] of Object.entries(window.data)) {
    const list = $(`#${id}`);
    const rows = new Map([...list.children].map((row) => [row.id, row]));
    for (const [index, { item, depth }] of treeRows(roots, shape).entries()) {
      const row = rows.get(item.id) ?? document.createElement('div');
      if (!rows.delete(item.id)) Object.assign(row, { id: item.id, textContent: item.id });
      row.style.paddingInlineStart = `${depth * 20}px`;
      if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
    }
    for (const row of rows.values()) row.remove();
  }
}

function apply(change) {
  const copy = (item) => ({ ...item, id: `${item.id}2` });
  window.data = applyTree(window.data, change, { copy });
  render();
}

/** A tree for each id, but a flat list for `L`. With `isSlow`, each change waits for `saves[n]`. */
function mount(texts, { isSlow, shut = '', ...options } = {}) {
  window.data = Object.fromEntries(Object.entries(texts).map(([id, text]) => [id, parse(text)]));
  for (const id of shut) closed.add(id);
  render();
  for (const id of Object.keys(texts)) {
    handles[id] = (id === 'L' ? sortable : tree)($(`#${id}`), {
      ...shape,
      id,
      label: id,
      format,
      items: () => window.data[id],
      onToggle({ id }, isOpen) {
        log.push(`${isOpen ? 'open' : 'close'} ${id}`);
        closed[isOpen ? 'delete' : 'add'](id);
        render();
      },
      onChange(change) {
        window.lastChange = change;
        if (!isSlow) return apply(change);
        const saved = new Promise((resolve, reject) => saves.push({ resolve, reject }));
        return saved.then(() => apply(change));
      },
      onEnd: ({ result }) => log.push(result),
      ...options,
    });
  }
}

const shown = () => Object.values(window.data).map(print).join(' | ');

Object.assign(window, core, dom, testing, {
  $,
  log,
  saves,
  handles,
  mount,
  render,
  shown,
  parse,
  tree,
});
