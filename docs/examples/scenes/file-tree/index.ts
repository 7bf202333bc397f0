import { choices } from '../../look/choices';
import { el } from '../../look/elements';
import type { Entry } from '../../look/tree-row';
import { wait } from '../wait';
import { fileTree } from './tree';
import source from './tree.ts?raw';

export const code = { 'tree.ts': source };

const entry = (name: string): Entry => ({
  id: name,
  name,
  ...(!name.includes('.') && { children: [] }),
});
const folder = (name: string, ...names: string[]): Entry => ({
  ...entry(name),
  children: names.map(entry),
});

const ON_THE_SERVER: Record<string, string[]> = {
  Invoices: ['March.pdf', 'April.pdf'],
  Holiday: ['Beach.jpg', 'Harbour.jpg', 'Panoramas'],
  Archive: ['Old notes.txt', '2019'],
};

export function mount(stage: HTMLElement): () => void {
  const saves = choices('What happens to saves', ['Saves work', 'Saves fail']);
  const status = el('p', { class: 'note', role: 'status' }, 'Each save takes a second.');
  const list = el('ul', { 'aria-label': 'Files' });
  const head = el('header', {}, status, saves.element);
  stage.append(el('div', 'card tree-card', head, el('div', 'scroller', list)));
  const server = {
    roots: [
      folder('Documents', 'Invoices', 'Budget.xlsx', 'Letter.docx'),
      folder('Photos', 'Holiday', 'Portrait.jpg'),
      ...['Archive', 'Read me.txt'].map(entry),
    ],
    async load({ id }: Entry) {
      await new Promise((resolve) => setTimeout(resolve, 500));
      return (ON_THE_SERVER[id] ?? []).map(entry);
    },
    async save(signal: AbortSignal) {
      const fails = saves.value() === 'saves fail';
      await wait(signal, 1000);
      if (fails) throw new Error('The server is down.');
    },
  };
  return fileTree(list, server, (news) => status.replaceChildren(news)).remove;
}
