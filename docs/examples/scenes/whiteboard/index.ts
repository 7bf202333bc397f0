import type { Point } from 'dragchart';
import { el } from '../../look/elements';
import { removeAll } from '../remove-all';
import { wait } from '../wait';
import { dragFromPalette, dropInBin, dropOnBoard, moveNote, show } from './drag';
import source from './drag.ts?raw';
import './style.css';

export const code = { 'drag.ts': source };

const KINDS = ['Idea', 'Task', 'Question'];
const BOARD = { x: 1000, y: 600 };
const NOTE = { x: 120, y: 80 };
const SAVE_TIME = 500;

export function mount(stage: HTMLElement): () => void {
  const board = el('div', 'whiteboard-sheet');
  const bin = el('div', 'zone whiteboard-bin', 'Bin');
  const swatches = KINDS.map((kind) => el('div', { class: 'sticky', 'data-kind': kind }, kind));
  const zoom = el('input', { type: 'range', min: 0.5, max: 2, step: 0.05, value: 1 });
  const failing = el('input', { type: 'checkbox' });
  const added: { remove(): void }[] = [];

  async function save(signal: AbortSignal): Promise<void> {
    await wait(signal, SAVE_TIME);
    if (failing.checked) throw new Error('The server is down.');
  }

  function addNote(kind: string, middle: Point, words = kind): void {
    const corner = (at: 'x' | 'y'): number =>
      Math.max(
        0,
        Math.min(BOARD[at] - NOTE[at], Math.round((middle[at] - NOTE[at] / 2) / 10) * 10),
      );
    const note = { id: `note-${added.length}`, at: { x: corner('x'), y: corner('y') } };
    const element = el('div', { class: 'sticky', 'data-kind': kind }, words);
    board.append(element);
    show(element, note);
    added.push(moveNote(element, note, board, save));
  }

  zoom.oninput = () => board.style.setProperty('zoom', zoom.value);
  const settings = el(
    'div',
    'whiteboard-settings',
    el('label', {}, 'Zoom', zoom),
    el('label', {}, failing, 'Saves fail'),
  );
  const palette = el('div', 'whiteboard-palette', ...swatches, bin);
  stage.append(el('div', 'whiteboard', palette, el('div', 'whiteboard-view', board), settings));
  addNote('Idea', { x: 100, y: 80 }, 'A map of the trails');
  addNote('Task', { x: 250, y: 170 }, 'Book the hut');
  addNote('Question', { x: 440, y: 100 }, 'Who drives?');
  added.push(
    ...swatches.map((swatch) => dragFromPalette(swatch, swatch.dataset.kind as string)),
    dropOnBoard(board, addNote),
    dropInBin(bin),
  );
  return () => removeAll(added);
}
