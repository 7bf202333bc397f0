// @jsxRuntime automatic
import * as Menu from '@radix-ui/react-dropdown-menu';
import { accept, defineFormat, offer } from 'dragchart';
import { useDraggable, useDropTarget, useSortable } from 'dragchart/react';
import { applySort } from 'dragchart/sortable';
import { useState } from 'react';

const card = defineFormat('application/x-card');
const COLUMN = { width: 160, minHeight: 200, margin: 0, padding: 8, background: '#eee' };
const CARD = { height: 40, marginBottom: 8, background: '#fff' };

function CardMenu({ name }) {
  return (
    <Menu.Root>
      <Menu.Trigger id={`menu-${name}`} aria-label="More">
        …
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content style={{ background: '#fff' }}>
          <Menu.Item onSelect={() => log.push(`archive ${name}`)}>Archive</Menu.Item>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}

function Card({ name, hasMenu, onMoved }) {
  const { ref } = useDraggable({
    id: name,
    label: name,
    offers: [offer(card, name)],
    onStart: () => log.push(`start ${name}`),
    onEnd: ({ result }) => result === 'move' && onMoved(),
  });
  return (
    <div ref={ref} id={name} className="card" style={CARD}>
      {name} {hasMenu && <CardMenu name={name} />}
    </div>
  );
}

/** A column of plain sources. */
export function PlainColumn({ id, initial = [], hasMenus = false }) {
  const [names, setNames] = useState(initial);
  const { ref } = useDropTarget({
    id,
    label: id,
    canAccept: ({ sourceId }) => !names.includes(sourceId),
    accepts: [accept(card, (name) => setNames((now) => [...now, name]))],
  });
  const remove = (gone) => setNames((now) => now.filter((name) => name !== gone));
  return (
    <div ref={ref} id={id} className="column" style={COLUMN}>
      {names.map((name) => (
        <Card key={name} name={name} hasMenu={hasMenus} onMoved={() => remove(name)} />
      ))}
    </div>
  );
}

export function SortedColumn({ id, initial = [], hasMenus = false }) {
  const [items, setItems] = useState(initial);
  const { ref } = useSortable({
    id,
    items,
    label: id,
    format: card,
    onStart: ({ items }) => log.push(`start ${items}`),
    onChange: (change) => setItems((now) => applySort(now, change)),
    onRemove: (change) => setItems((now) => applySort(now, change, { list: id })),
  });
  return (
    <div ref={ref} id={id} className="column" style={COLUMN}>
      {items.map((name) => (
        <div key={name} id={name} className="card" style={CARD}>
          {name} {hasMenus && <CardMenu name={name} />}
        </div>
      ))}
    </div>
  );
}
