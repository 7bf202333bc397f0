import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf, plural } from './grammar';

const VERBS = {
  copy: ['Copia', 'copiato'],
  move: ['Sposta', 'spostato'],
  link: ['Collega', 'collegato'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `posizione ${now.position} di ${now.count}`) || 'questa destinazione';

/**
 * Italian. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: it });
 */
export const it: Required<Messages> = {
  lang: 'it',
  instructions: 'Premi Spazio per sollevare.',
  liftWith: (key) => `Premi ${key} per sollevare.`,
  keys: 'Le frecce scelgono un posto. Spazio rilascia, Esc annulla.',
  effectKeys: 'C copia, M sposta, L collega.',
  items: (count) =>
    plural('it', count, {
      one: `${count} elemento`,
      many: `${count} di elementi`,
      other: `${count} elementi`,
    }),
  lifted: ({ source }) => `Hai sollevato ${source}.`,
  over: (now) => `${VERBS[now.effect][0]} in ${place(now)}.`,
  refused: ({ target }) =>
    target ? `Impossibile rilasciare su ${target}.` : 'Impossibile rilasciare qui.',
  outside: () => 'Fuori da ogni destinazione.',
  pending: ({ source, target }) =>
    target ? `Rilascio di ${source} su ${target} in corso.` : `Rilascio di ${source} in corso.`,
  dropped: (now) => `Hai ${VERBS[now.effect][1]} ${now.source} in ${place(now)}.`,
  notDropped: ({ source }) => `Non hai rilasciato ${source}.`,
  cancelled: ({ source }) => `Annullato. Nessuna modifica per ${source}.`,
  failed: ({ source }) => `Rilascio non riuscito. Nessuna modifica per ${source}.`,
  unmoved: ({ source }) => `Hai rilasciato ${source} nello stesso posto.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `livello ${level}`]),
  point: ({ x, y }) => `${x} da sinistra, ${y} dall’alto`,
  cut: ({ source }) => `Hai tagliato ${source}. Incolla per spostare, o premi Esc per annullare.`,
  copied: ({ source }) => `Hai copiato ${source}.`,
  pasted: (now) => `Incollato in ${place(now)}.`,
  notPasted: () => 'Non è stato incollato nulla.',
};
