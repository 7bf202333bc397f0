import type { DraggedFile } from 'dragchart';
import type { RejectedFile } from 'dragchart/native';
import { el } from '../../look/elements';
import { fileRow } from '../../look/file-tile';
import { icon } from '../../look/icons';
import { removeAll } from '../remove-all';
import { dragSample, dropFiles } from './drag';
import source from './drag.ts?raw';
import './style.css';

export const code = { 'drag.ts': source };

const REASONS: Record<RejectedFile['reason'], string> = {
  'wrong-type': 'Not an image or CSV',
  'unknown-type': 'Of no known type',
  'too-large': 'Over 5 MB',
};
/** A folder can hold thousands. All are counted, and the latest are listed. */
const MOST_ROWS = 100;

const samples = (): File[] => [
  new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'Logo.svg', { type: 'image/svg+xml' }),
  new File(['month,rain\nMay,41\nJune,28\n'], 'Rain.csv', { type: 'text/csv' }),
  new File(['Buy milk'], 'Notes.txt', { type: 'text/plain' }),
];

const sizeOf = ({ size }: File): string =>
  size < 1000 ? `${size} B` : `${Math.round(size / 1000).toLocaleString('en')} kB`;

export function mount(stage: HTMLElement): () => void {
  const shelf = el('ul', { 'aria-label': 'Sample files' });
  const list = el('ul', { class: 'inbox-list', 'aria-label': 'Dropped files' });
  const tally = el('p', { class: 'note', role: 'status' }, 'Nothing has been dropped yet.');
  const button = el('button', { type: 'button', class: 'button' }, 'Choose files');
  const zone = el(
    'div',
    'inbox-zone zone accent',
    el('span', 'badge', icon('tray')),
    el('b', {}, 'Drop files or folders'),
    el('p', 'note', 'Images and CSV, up to 5 MB each'),
    button,
  );
  const counts = { taken: 0, refused: 0 };

  function show<Item extends DraggedFile>(
    kind: keyof typeof counts,
    items: Item[],
    remark: (item: Item) => string,
  ): void {
    for (const item of items.slice(-MOST_ROWS)) {
      const row = fileRow(item.path);
      row.append(el('small', kind, remark(item)));
      list.prepend(row);
    }
    for (const row of [...list.children].slice(MOST_ROWS)) row.remove();
    counts[kind] += items.length;
    tally.textContent = `${counts.taken} taken, ${counts.refused} turned away.`;
    list.tabIndex = 0;
  }

  stage.append(el('div', 'inbox', shelf, zone, tally, list));
  const added = samples().map((file) => dragSample(shelf.appendChild(fileRow(file.name)), file));
  const stop = dropFiles(zone, button, {
    add: (accepted) => show('taken', accepted, ({ file }) => sizeOf(file)),
    reject: (rejected) => show('refused', rejected, ({ reason }) => REASONS[reason]),
  });
  return () => {
    removeAll(added);
    stop();
  };
}
