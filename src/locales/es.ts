import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf, plural } from './grammar';

const VERBS = {
  copy: ['Copiar', 'copiado'],
  move: ['Mover', 'movido'],
  link: ['Vincular', 'vinculado'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `posición ${now.position} de ${now.count}`) || 'este destino';

/**
 * Spanish. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: es });
 */
export const es: Required<Messages> = {
  lang: 'es',
  instructions: 'Pulsa Espacio para levantar.',
  liftWith: (key) => `Pulsa ${key} para levantar.`,
  keys: 'Las flechas eligen un lugar. Espacio suelta y Escape cancela.',
  effectKeys: 'C copia, M mueve y L vincula.',
  items: (count) =>
    plural('es', count, {
      one: `${count} elemento`,
      many: `${count} de elementos`,
      other: `${count} elementos`,
    }),
  lifted: ({ source }) => `Has levantado ${source}.`,
  over: (now) => `${VERBS[now.effect][0]} a ${place(now)}.`,
  refused: ({ target }) =>
    target ? `No se puede soltar en ${target}.` : 'No se puede soltar aquí.',
  outside: () => 'Fuera de cualquier destino.',
  pending: ({ source, target }) =>
    target ? `Soltando ${source} en ${target}.` : `Soltando ${source}.`,
  dropped: (now) => `Has ${VERBS[now.effect][1]} ${now.source} a ${place(now)}.`,
  notDropped: ({ source }) => `No has soltado ${source}.`,
  cancelled: ({ source }) => `Cancelado. Sin cambios en ${source}.`,
  failed: ({ source }) => `Error al soltar. Sin cambios en ${source}.`,
  unmoved: ({ source }) => `Has soltado ${source} en el mismo lugar.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `nivel ${level}`]),
  point: ({ x, y }) => `${x} desde la izquierda, ${y} desde arriba`,
  cut: ({ source }) => `Has cortado ${source}. Pega para mover, o pulsa Escape para cancelar.`,
  copied: ({ source }) => `Has copiado ${source}.`,
  pasted: (now) => `Pegado en ${place(now)}.`,
  notPasted: () => 'No se ha pegado nada.',
};
