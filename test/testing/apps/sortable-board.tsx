import { defineFormat } from 'dragchart';
import { useSortable } from 'dragchart/react';
import { applySort } from 'dragchart/sortable';
import { useEffect, useState } from 'react';

const format = defineFormat('application/x-cards');

/** Sortable columns with one state. It loads and saves by `fetch`. */
export default function Board() {
  const [board, setBoard] = useState();
  useEffect(() => {
    fetch('/api/board')
      .then((response) => response.json())
      .then(setBoard);
  }, []);
  async function onChange(change) {
    const copyId = change.effect === 'copy' ? String(Math.random()) : undefined;
    const copy = (card) => ({ ...card, id: copyId });
    const body = JSON.stringify({ change, copyId });
    const response = await fetch('/api/moves', { method: 'POST', body });
    if (!response.ok) throw new Error('Not saved');
    setBoard((now) => applySort(now, change, { copy }));
  }
  return Object.entries(board ?? {}).map(([id, cards]) => (
    <Column key={id} id={id} cards={cards} onChange={onChange} />
  ));
}

function Column({ id, cards, onChange }) {
  const canDrop = ({ to }) => to !== 'archive';
  const [error, setError] = useState();
  const onEnd = (outcome) => setError(outcome.error);
  const { ref } = useSortable({ id, format, items: cards, onEnd, canDrop, onChange });
  return (
    <section aria-label={id}>
      <h2>{id}</h2>
      {error && <p role="alert">Not saved</p>}
      <ul ref={ref}>
        {cards.map((card) => (
          <li key={card.id}>{card.title}</li>
        ))}
      </ul>
    </section>
  );
}
