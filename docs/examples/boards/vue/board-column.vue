<script setup lang="ts">
import { useSortable } from 'dragchart/vue';
import * as model from '../model';
import type { Save } from '../server';

const { column, save } = defineProps<{ column: model.Column; save: Save }>();
const board = defineModel<model.Board>({ required: true });
const isSelected = (card: model.Card) => board.value.selected.includes(card.id);
const list = useSortable(() => ({
  id: column.id,
  format: model.cardFormat,
  items: board.value.cards[column.id],
  isSelected,
  canDrop: (change) => model.hasRoom(board.value, column, change),
  async onChange(change, { signal }) {
    await save(signal); // Meanwhile the cards hold their new place. If it fails they go back.
    board.value = model.moveCards(board.value, change);
  },
  onEnd: model.noteFailure,
}));
</script>

<template>
  <section :aria-label="column.title">
    <h2>{{ column.title }} <span>{{ model.tally(board, column) }}</span></h2>
    <ul :ref="list.ref" :aria-label="column.title">
      <li v-for="card in board.cards[column.id]" :key="card.id" :data-kind="card.kind" :aria-label="card.title">
        <small>{{ card.kind }}</small>
        <input
          type="checkbox"
          :aria-label="`Select ${card.title}`"
          :checked="isSelected(card)"
          @change="board = model.toggle(board, card)"
        />
        <b>{{ card.title }}</b>
        <p v-if="card.note">{{ card.note }}</p>
      </li>
    </ul>
  </section>
</template>
