import { applyTree, tree, treeRows } from 'dragchart/tree';
import { el } from '../../look/elements';
import { showChildren } from '../../look/keyed';
import { type Entry, INDENT, showTreeRow, treeRow } from '../../look/tree-row';

const PITCH = 32;
const SPARE_ROWS = 4;

export function virtualTree(scroller: HTMLElement, all: Entry[]) {
  let roots = all;
  const closed = new Set<string>();
  const isOpen = ({ id }: Entry): boolean => !closed.has(id);
  const list = scroller.appendChild(el('ul', { 'aria-label': 'Library' }));
  let rows = treeRows(roots, { isOpen });
  let mounted = new Map<string, HTMLElement>();

  function render(): void {
    list.style.height = `${rows.length * PITCH}px`;
    const first = Math.max(0, Math.floor(scroller.scrollTop / PITCH) - SPARE_ROWS);
    const count = Math.ceil(scroller.clientHeight / PITCH) + 2 * SPARE_ROWS;
    const shown = rows.slice(first, first + count).map(({ item, depth }, n) => {
      const row = mounted.get(item.id) ?? treeRow(item, () => toggle(item, !isOpen(item)));
      // All that a virtual tree needs: each row says which of the rows it shows.
      row.dataset.index = String(first + n);
      Object.assign(row.style, { position: 'absolute', top: `${(first + n) * PITCH}px` });
      return [item.id, showTreeRow(row, depth, isOpen(item))] as const;
    });
    mounted = new Map(shown);
    showChildren(list, [...mounted.values()]);
  }

  function refresh(): void {
    rows = treeRows(roots, { isOpen });
    render();
  }

  function toggle({ id }: Entry, opens: boolean): void {
    if (opens) closed.delete(id);
    else closed.add(id);
    refresh();
  }

  scroller.onscroll = render;
  render();
  return tree(list, {
    items: () => roots,
    isOpen,
    indent: INDENT,
    effects: ['move'],
    itemLabel: ({ name }) => name,
    onToggle: toggle,
    onChange(change) {
      roots = applyTree(roots, change);
      refresh();
    },
  });
}
