import { defineFormat, type Outcome } from 'dragchart';
import { applySort, type SortChange } from 'dragchart/sortable';

export interface Card {
  readonly id: string;
  readonly kind: 'Task' | 'Bug' | 'Idea';
  readonly title: string;
  readonly note?: string;
}

export interface Column {
  readonly id: 'todo' | 'doing' | 'review' | 'done';
  readonly title: string;
  readonly limit?: number;
}

export interface Board {
  readonly columns: readonly Column[];
  readonly cards: Readonly<Record<Column['id'], readonly Card[]>>;
  /** The ids of the cards that are ticked. */
  readonly selected: readonly string[];
}

/** Lists that share a format exchange their items. */
export const cardFormat = defineFormat<Card[]>('app/cards');

export function moveColumns(board: Board, change: SortChange<Column>): Board {
  return { ...board, columns: applySort(board.columns, change) };
}

let copies = 0;

export function moveCards(board: Board, change: SortChange<Card>): Board {
  const copy = (card: Card): Card => ({ ...card, id: `${card.id}-${++copies}` });
  return {
    ...board,
    cards: applySort(board.cards, change, { copy }),
    selected: board.selected.filter((id) => !change.items.some((card) => card.id === id)),
  };
}

export function toggle(board: Board, { id }: Card): Board {
  const others = board.selected.filter((other) => other !== id);
  return { ...board, selected: board.selected.includes(id) ? others : [...others, id] };
}

export function hasRoom(board: Board, column: Column, change: SortChange<Card>): boolean {
  const isReorder = change.from === column.id && change.effect === 'move';
  const length = board.cards[column.id].length + change.items.length;
  return isReorder || length <= (column.limit ?? Infinity);
}

/** "3", or "2 of 2" for a column with a limit. */
export function tally(board: Board, { id, limit }: Column): string {
  return `${board.cards[id].length}${limit ? ` of ${limit}` : ''}`;
}

/** An app would show this to the user. Here the pretend server's own panel does that. */
export function noteFailure({ result, error }: Outcome): void {
  if (result === 'error') console.info('The cards went back:', error);
}
