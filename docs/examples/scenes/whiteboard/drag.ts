import { accept, defineFormat, offer, type Point } from 'dragchart';
import { draggable, dropTarget } from 'dragchart/dom';
import { movable } from 'dragchart/movable';

export interface Note {
  readonly id: string;
  at: Point;
}

const kindOfNote = defineFormat<string>('app/kind-of-note');
const noteId = defineFormat<string>('app/note-id');

export function show(element: HTMLElement, { at }: Note): void {
  element.style.translate = `${at.x}px ${at.y}px`;
}

// Nothing here knows the zoom. `to` is in the board's own pixels.
export function moveNote(
  element: HTMLElement,
  note: Note,
  board: HTMLElement,
  save: (signal: AbortSignal) => Promise<void>,
) {
  const registration = movable(element, {
    id: note.id,
    position: () => note.at,
    within: board,
    grid: 10,
    async onChange(to, { signal }) {
      await save(signal);
      note.at = to;
      show(element, note);
    },
    offers: [offer(noteId, note.id)],
    effects: ['move'],
    onRemove() {
      registration.remove();
      element.remove();
    },
  });
  return registration;
}

export function dragFromPalette(swatch: HTMLElement, kind: string) {
  return draggable(swatch, { id: kind, offers: [offer(kindOfNote, kind)], effects: ['copy'] });
}

// So is `drop.rect`, which is where the preview was held.
export function dropOnBoard(board: HTMLElement, add: (kind: string, middle: Point) => void) {
  return dropTarget(board, {
    id: 'board',
    label: 'Board',
    accepts: [
      accept(kindOfNote, (kind, { rect }) => {
        if (!rect) return false;
        add(kind, { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });
        return true;
      }),
    ],
  });
}

export function dropInBin(bin: HTMLElement) {
  return dropTarget(bin, { id: 'bin', accepts: [accept(noteId, () => true)] });
}
