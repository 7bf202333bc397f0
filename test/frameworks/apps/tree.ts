// What the frameworks' trees have in common.
import { applyTree, treeRows } from 'dragchart/tree';
import { parse } from '../../tree/notation';

export const first = { roots: parse('A(b) C(d) e'), open: ['A'] };

const shapeOf = (get) => ({ isOpen: ({ id }) => get().open.includes(id) });

/** `get` and `set` read and replace the state, which is of the framework's own kind. */
export const treeOptions = (get, set) => ({
  ...shapeOf(get),
  items: get().roots,
  dwellTime: 20,
  onToggle: ({ id }) => set({ ...get(), open: [...get().open, id] }),
  async onChange(change) {
    await new Promise((save) => Object.assign(window, { save }));
    set({ ...get(), roots: applyTree(get().roots, change) });
  },
});

export function rowsOf(get) {
  window.renders = (window.renders ?? 0) + 1;
  return treeRows(get().roots, shapeOf(get)).map(({ item, depth }) => ({ id: item.id, depth }));
}
