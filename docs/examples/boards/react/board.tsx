import { useSortable } from 'dragchart/react';
import { useState } from 'react';
import * as model from '../model';
import { sample, templates } from '../sample';
import type { Save } from '../server';

export function Board({ save }: { save: Save }) {
  const [board, setBoard] = useState(sample);
  const { ref: palette } = useSortable({
    items: templates,
    format: model.cardFormat,
    palette: true,
  });
  const { ref: columns } = useSortable({
    label: 'Board',
    items: board.columns,
    handle: 'h2',
    effects: ['move'],
    onChange: (change) => setBoard((now) => model.moveColumns(now, change)),
  });
  return (
    <>
      <ul ref={palette} className="board-palette" aria-label="Templates">
        {templates.map(({ id, kind, title }) => (
          <li key={id} data-kind={kind}>
            {title}
          </li>
        ))}
      </ul>
      <div ref={columns} className="board-columns">
        {board.columns.map((column) => (
          <Column key={column.id} column={column} board={board} setBoard={setBoard} save={save} />
        ))}
      </div>
    </>
  );
}

interface ColumnProps {
  column: model.Column;
  board: model.Board;
  setBoard(update: (now: model.Board) => model.Board): void;
  save: Save;
}

function Column({ column, board, setBoard, save }: ColumnProps) {
  const cards = board.cards[column.id];
  const isSelected = (card: model.Card) => board.selected.includes(card.id);
  const { ref } = useSortable({
    id: column.id,
    format: model.cardFormat,
    items: cards,
    isSelected,
    canDrop: (change) => model.hasRoom(board, column, change),
    async onChange(change, { signal }) {
      await save(signal); // Meanwhile the cards hold their new place. If it fails they go back.
      setBoard((now) => model.moveCards(now, change));
    },
    onEnd: model.noteFailure,
  });
  return (
    <section aria-label={column.title}>
      <h2>
        {column.title} <span>{model.tally(board, column)}</span>
      </h2>
      <ul ref={ref} aria-label={column.title}>
        {cards.map((card) => (
          <li key={card.id} data-kind={card.kind} aria-label={card.title}>
            <small>{card.kind}</small>
            <input
              type="checkbox"
              aria-label={`Select ${card.title}`}
              checked={isSelected(card)}
              onChange={() => setBoard((now) => model.toggle(now, card))}
            />
            <b>{card.title}</b>
            {card.note && <p>{card.note}</p>}
          </li>
        ))}
      </ul>
    </section>
  );
}
