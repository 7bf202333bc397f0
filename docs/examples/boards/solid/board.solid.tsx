/** @jsxImportSource solid-js */
import { useSortable } from 'dragchart/solid';
import { createSignal, For, type Setter, Show } from 'solid-js';
import * as model from '../model';
import { sample, templates } from '../sample';
import type { Save } from '../server';

export function Board(props: { save: Save }) {
  const [board, setBoard] = createSignal(sample);
  const palette = useSortable({ items: templates, format: model.cardFormat, palette: true });
  const columns = useSortable(() => ({
    label: 'Board',
    items: board().columns,
    handle: 'h2',
    effects: ['move'],
    onChange: (change) => setBoard(model.moveColumns(board(), change)),
  }));
  return (
    <>
      <ul ref={palette.ref} class="board-palette" aria-label="Templates">
        <For each={templates}>{({ kind, title }) => <li data-kind={kind}>{title}</li>}</For>
      </ul>
      <div ref={columns.ref} class="board-columns">
        <For each={board().columns}>
          {(column) => (
            <Column column={column} board={board()} setBoard={setBoard} save={props.save} />
          )}
        </For>
      </div>
    </>
  );
}

interface ColumnProps {
  column: model.Column;
  board: model.Board;
  setBoard: Setter<model.Board>;
  save: Save;
}

function Column(props: ColumnProps) {
  const cards = () => props.board.cards[props.column.id];
  const isSelected = (card: model.Card) => props.board.selected.includes(card.id);
  const { ref } = useSortable(() => ({
    id: props.column.id,
    format: model.cardFormat,
    items: cards(),
    isSelected,
    canDrop: (change) => model.hasRoom(props.board, props.column, change),
    async onChange(change, { signal }) {
      await props.save(signal); // Meanwhile the cards hold their new place. If it fails they go back.
      props.setBoard((now) => model.moveCards(now, change));
    },
    onEnd: model.noteFailure,
  }));
  return (
    <section aria-label={props.column.title}>
      <h2>
        {props.column.title} <span>{model.tally(props.board, props.column)}</span>
      </h2>
      <ul ref={ref} aria-label={props.column.title}>
        <For each={cards()}>
          {(card) => (
            <li data-kind={card.kind} aria-label={card.title}>
              <small>{card.kind}</small>
              <input
                type="checkbox"
                aria-label={`Select ${card.title}`}
                checked={isSelected(card)}
                onChange={() => props.setBoard((now) => model.toggle(now, card))}
              />
              <b>{card.title}</b>
              <Show when={card.note}>
                <p>{card.note}</p>
              </Show>
            </li>
          )}
        </For>
      </ul>
    </section>
  );
}
