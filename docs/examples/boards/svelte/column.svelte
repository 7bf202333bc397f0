<script lang="ts">
import { useSortable } from 'dragchart/svelte';
import * as model from '../model';
import type { Save } from '../server';

type Props = { board: model.Board; column: model.Column; save: Save };
let { board = $bindable(), column, save }: Props = $props();
const isSelected = (card: model.Card) => board.selected.includes(card.id);
const list = useSortable(() => ({
  id: column.id,
  format: model.cardFormat,
  items: board.cards[column.id],
  isSelected,
  canDrop: (change) => model.hasRoom(board, column, change),
  async onChange(change, { signal }) {
    await save(signal); // Meanwhile the cards hold their new place. If it fails they go back.
    board = model.moveCards(board, change);
  },
  onEnd: model.noteFailure,
}));
</script>

<section aria-label={column.title}>
  <h2>{column.title} <span>{model.tally(board, column)}</span></h2>
  <ul {@attach list.ref} aria-label={column.title}>
    {#each board.cards[column.id] as card (card.id)}
      <li data-kind={card.kind} aria-label={card.title}>
        <small>{card.kind}</small>
        <input
          type="checkbox"
          aria-label="Select {card.title}"
          checked={isSelected(card)}
          onchange={() => (board = model.toggle(board, card))}
        />
        <b>{card.title}</b>
        {#if card.note}<p>{card.note}</p>{/if}
      </li>
    {/each}
  </ul>
</section>
