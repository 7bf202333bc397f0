import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf, plural } from './grammar';

const VERBS = {
  copy: ['Copier', 'copié'],
  move: ['Déplacer', 'déplacé'],
  link: ['Lier', 'lié'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `position ${now.position} sur ${now.count}`) || 'cette cible';

/**
 * French. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: fr });
 */
export const fr: Required<Messages> = {
  lang: 'fr',
  instructions: 'Appuyez sur Espace pour saisir.',
  liftWith: (key) => `Appuyez sur ${key} pour saisir.`,
  keys: 'Les flèches choisissent un emplacement. Espace dépose, Échap annule.',
  effectKeys: 'C copie, M déplace, L crée un lien.',
  items: (count) =>
    plural('fr', count, {
      one: `${count} élément`,
      many: `${count} d’éléments`,
      other: `${count} éléments`,
    }),
  lifted: ({ source }) => `Vous avez saisi ${source}.`,
  over: (now) => `${VERBS[now.effect][0]} vers ${place(now)}.`,
  refused: ({ target }) =>
    target ? `Impossible de déposer sur ${target}.` : 'Impossible de déposer ici.',
  outside: () => 'En dehors de toute cible.',
  pending: ({ source, target }) =>
    target ? `Dépôt en cours : ${source} sur ${target}.` : `Dépôt en cours : ${source}.`,
  dropped: (now) => `Vous avez ${VERBS[now.effect][1]} ${now.source} vers ${place(now)}.`,
  notDropped: ({ source }) => `Vous n’avez pas déposé ${source}.`,
  cancelled: ({ source }) => `Annulé. Aucun changement pour ${source}.`,
  failed: ({ source }) => `Le dépôt a échoué. Aucun changement pour ${source}.`,
  unmoved: ({ source }) => `Vous avez déposé ${source} au même endroit.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `niveau ${level}`]),
  point: ({ x, y }) => `${x} depuis la gauche, ${y} depuis le haut`,
  cut: ({ source }) =>
    `Vous avez coupé ${source}. Collez pour déplacer, ou appuyez sur Échap pour annuler.`,
  copied: ({ source }) => `Vous avez copié ${source}.`,
  pasted: (now) => `Collé dans ${place(now)}.`,
  notPasted: () => 'Rien n’a été collé.',
};
