import { button, el } from '../../look/elements';
import type { Entry } from '../../look/tree-row';
import { virtualTree } from './tree';
import source from './tree.ts?raw';

export const code = { 'tree.ts': source };

function make(
  count: number,
  kind: string,
  path: string,
  inside?: (path: string) => Entry[],
): Entry[] {
  return Array.from({ length: count }, (_, n) => {
    const id = `${path}${n + 1}`;
    return { id, name: `${kind} ${id}`, children: inside?.(`${id}.`) };
  });
}

export function mount(stage: HTMLElement): () => void {
  // Each of 1,000 shelves has 11 boxes of 8 letters, which makes 100 nodes.
  const boxes = (shelf: string) => make(11, 'Box', shelf, (box) => make(8, 'Letter', box));
  const scroller = el('div', 'scroller');
  const jump = (name: string, share: number) =>
    button('button', () => scroller.scrollTo(0, scroller.scrollHeight * share), name);
  const jumps = el('div', {}, jump('Top', 0), ' ', jump('Middle', 0.5), ' ', jump('End', 1));
  const head = el('header', {}, el('h2', {}, '100,000 nodes'), jumps);
  stage.append(el('div', 'card tree-card', head, scroller));
  return virtualTree(scroller, make(1000, 'Shelf', '', boxes)).remove;
}
