import { sortable } from 'dragchart/sortable';
import { el } from '../../look/elements';
import { onePer, showChildren } from '../../look/keyed';
import { removeAll } from '../../scenes/remove-all';
import * as model from '../model';
import { sample, templates } from '../sample';
import type { Save } from '../server';

export function renderBoard(root: HTMLElement, save: Save): () => void {
  let board = sample;
  const palette = el('ul', { class: 'board-palette', 'aria-label': 'Templates' });
  palette.append(...templates.map(({ kind, title }) => el('li', { 'data-kind': kind }, title)));
  const columns = el('div', 'board-columns');
  root.append(palette, columns);

  const added = [
    sortable(palette, { items: templates, format: model.cardFormat, palette: true }),
    sortable(columns, {
      label: 'Board',
      items: () => board.columns,
      handle: 'h2',
      effects: ['move'],
      onChange: (change) => show(model.moveColumns(board, change)),
    }),
  ];

  const viewOfCard = onePer((card: model.Card) => {
    const { kind, title, note } = card;
    const tick = el('input', { type: 'checkbox', 'aria-label': `Select ${title}` });
    tick.onchange = () => show(model.toggle(board, card));
    const parts = [
      el('small', {}, kind),
      tick,
      el('b', {}, title),
      ...(note ? [el('p', {}, note)] : []),
    ];
    return { tick, element: el('li', { 'data-kind': kind, 'aria-label': title }, ...parts) };
  });

  const viewOfColumn = onePer((column: model.Column) => {
    const { id, title } = column;
    const tally = el('span', {});
    const list = el('ul', { 'aria-label': title });
    added.push(
      sortable(list, {
        id,
        format: model.cardFormat,
        items: () => board.cards[id],
        isSelected: (card) => board.selected.includes(card.id),
        canDrop: (change) => model.hasRoom(board, column, change),
        async onChange(change, { signal }) {
          await save(signal); // Meanwhile the cards hold their new place. If it fails they go back.
          show(model.moveCards(board, change));
        },
        onEnd: model.noteFailure,
      }),
    );
    const element = el('section', { 'aria-label': title }, el('h2', {}, title, tally), list);
    return { tally, list, element };
  });

  function show(next: model.Board): void {
    board = next;
    showChildren(
      columns,
      board.columns.map((column) => viewOfColumn(column).element),
    );
    for (const column of board.columns) {
      const { tally, list } = viewOfColumn(column);
      const cards = board.cards[column.id];
      tally.textContent = model.tally(board, column);
      for (const card of cards) viewOfCard(card).tick.checked = board.selected.includes(card.id);
      showChildren(
        list,
        cards.map((card) => viewOfCard(card).element),
      );
    }
  }

  show(board);
  return () => removeAll(added);
}
