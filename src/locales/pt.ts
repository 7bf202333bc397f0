import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf, plural } from './grammar';

const VERBS = {
  copy: ['Copiar', 'copiou'],
  move: ['Mover', 'moveu'],
  link: ['Vincular', 'vinculou'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `posição ${now.position} de ${now.count}`) || 'este destino';

/**
 * Portuguese, as in Brazil. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: pt });
 */
export const pt: Required<Messages> = {
  lang: 'pt-BR',
  instructions: 'Pressione Espaço para pegar.',
  liftWith: (key) => `Pressione ${key} para pegar.`,
  keys: 'As setas escolhem um lugar. Espaço solta e Esc cancela.',
  effectKeys: 'C copia, M move e L vincula.',
  items: (count) =>
    plural('pt-BR', count, {
      one: `${count} item`,
      many: `${count} de itens`,
      other: `${count} itens`,
    }),
  lifted: ({ source }) => `Você pegou ${source}.`,
  over: (now) => `${VERBS[now.effect][0]} para ${place(now)}.`,
  refused: ({ target }) =>
    target ? `Não é possível soltar em ${target}.` : 'Não é possível soltar aqui.',
  outside: () => 'Fora de qualquer destino.',
  pending: ({ source, target }) =>
    target ? `Soltando ${source} em ${target}.` : `Soltando ${source}.`,
  dropped: (now) => `Você ${VERBS[now.effect][1]} ${now.source} para ${place(now)}.`,
  notDropped: ({ source }) => `Você não soltou ${source}.`,
  cancelled: ({ source }) => `Cancelado. Nada mudou para ${source}.`,
  failed: ({ source }) => `Falha ao soltar. Nada mudou para ${source}.`,
  unmoved: ({ source }) => `Você soltou ${source} no mesmo lugar.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `nível ${level}`]),
  point: ({ x, y }) => `${x} da esquerda, ${y} do topo`,
  cut: ({ source }) => `Você recortou ${source}. Cole para mover, ou pressione Esc para cancelar.`,
  copied: ({ source }) => `Você copiou ${source}.`,
  pasted: (now) => `Colado em ${place(now)}.`,
  notPasted: () => 'Nada foi colado.',
};
