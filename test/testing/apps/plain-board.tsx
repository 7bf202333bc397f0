import { accept, defineFormat, offer } from 'dragchart';
import { useDraggable, useDropTarget } from 'dragchart/react';
import { useState } from 'react';

const cardFormat = defineFormat('application/x-card');

/** Plain sources and targets. Each column has its own cards, and a save is a function. */
export default function Board({ initial, save }) {
  return Object.entries(initial).map(([name, titles]) => (
    <Column key={name} name={name} titles={titles} save={save} />
  ));
}

function Column({ name, titles, save }) {
  const [cards, setCards] = useState(() => titles.map((title) => ({ id: title, title })));
  const [saving, setSaving] = useState(0);
  const remove = (card) => setCards((now) => now.filter(({ id }) => id !== card.id));
  async function receive({ card }, { effect }) {
    const added = effect === 'copy' ? { ...card, id: `${card.id} ${Math.random()}` } : card;
    setSaving((count) => count + 1);
    try {
      await save(added, name);
      setCards((now) => [...now, added]);
    } finally {
      setSaving((count) => count - 1);
    }
  }
  const { ref, isOver } = useDropTarget({
    accepts: [accept(cardFormat, receive)],
    canAccept: ({ peek }) => peek(cardFormat).from !== name,
    onOver: () => name !== 'archive',
  });
  return (
    <section ref={ref} aria-label={name} className={isOver ? 'over' : ''}>
      <h2 className={saving ? 'saving' : ''}>{name}</h2>
      <ul>
        {cards.map((card) => (
          <Card key={card.id} card={card} from={name} remove={remove} />
        ))}
      </ul>
    </section>
  );
}

function Card({ card, from, remove }) {
  const { ref } = useDraggable({
    offers: [offer(cardFormat, { card, from })],
    onEnd({ result }) {
      if (result === 'move') remove(card);
    },
  });
  return <li ref={ref}>{card.title}</li>;
}
