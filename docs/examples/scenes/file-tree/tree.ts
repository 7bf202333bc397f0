import { applyTree, tree, treeRows } from 'dragchart/tree';
import { showChildren } from '../../look/keyed';
import { type Entry, INDENT, showTreeRow, treeRow } from '../../look/tree-row';

export interface Server {
  /** The roots. A folder that is not loaded yet has `children: []`. */
  readonly roots: readonly Entry[];
  load(folder: Entry): Promise<readonly Entry[]>;
  save(signal: AbortSignal): Promise<void>;
}

export function fileTree(list: HTMLElement, server: Server, say: (news: string) => void) {
  let { roots } = server;
  const open = new Set(roots.filter(({ children }) => children?.length).map(({ id }) => id));
  const loaded = new Set(open);
  const selected = new Set<string>();
  const rows = new Map<string, HTMLElement>();
  const isOpen = ({ id }: Entry): boolean => open.has(id);

  function rowOf(item: Entry): HTMLElement {
    const row = rows.get(item.id) ?? treeRow(item, () => toggle(item, !isOpen(item)));
    row.onclick = ({ target }) => {
      if ((target as Element).closest('button')) return;
      if (!selected.delete(item.id)) selected.add(item.id);
      row.classList.toggle('selected', selected.has(item.id));
    };
    rows.set(item.id, row);
    return row;
  }

  function render(): void {
    const shown = treeRows(roots, { isOpen });
    showChildren(
      list,
      shown.map(({ item, depth }) => showTreeRow(rowOf(item), depth, isOpen(item))),
    );
  }

  async function toggle(folder: Entry, opens: boolean): Promise<void> {
    if (opens) open.add(folder.id);
    else open.delete(folder.id);
    render();
    if (loaded.has(folder.id)) return;
    loaded.add(folder.id);
    rowOf(folder).ariaBusy = 'true';
    const items = await server.load(folder);
    rowOf(folder).ariaBusy = null;
    // In front of anything that was dropped in the folder before it had loaded.
    const arrival = {
      items,
      from: 'server',
      fromIndexes: [],
      to: 'files',
      effect: 'move',
    } as const;
    roots = applyTree(roots, { ...arrival, parent: folder, depth: 0, index: 0 });
    render();
  }

  render();
  return tree(list, {
    id: 'files',
    items: () => roots,
    isOpen,
    indent: INDENT,
    effects: ['move'],
    isSelected: ({ id }) => selected.has(id),
    onToggle: toggle,
    async onChange(change, { signal }) {
      say('Saving…');
      await server.save(signal); // Meanwhile the rows hold their new place.
      roots = applyTree(roots, change);
      render();
      say('Saved.');
    },
    onEnd: ({ result }) => result === 'error' && say('The save failed. Nothing has moved.'),
  });
}
