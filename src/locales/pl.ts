import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf, plural } from './grammar';

const VERBS = {
  copy: ['Kopiuj', 'Skopiowano'],
  move: ['Przenieś', 'Przeniesiono'],
  link: ['Połącz', 'Połączono'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `pozycja ${now.position} z ${now.count}`) || 'to miejsce';

/**
 * Polish. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: pl });
 */
export const pl: Required<Messages> = {
  lang: 'pl',
  instructions: 'Naciśnij spację, aby podnieść.',
  liftWith: (key) => `Naciśnij ${key}, aby podnieść.`,
  keys: 'Strzałki wybierają miejsce. Spacja upuszcza, Escape anuluje.',
  effectKeys: 'C kopiuje, M przenosi, L tworzy łącze.',
  items: (count) =>
    plural('pl', count, {
      one: `${count} element`,
      few: `${count} elementy`,
      many: `${count} elementów`,
      other: `${count} elementu`,
    }),
  lifted: ({ source }) => `Podniesiono: ${source}.`,
  over: (now) => `${VERBS[now.effect][0]}: ${place(now)}.`,
  refused: ({ target }) => (target ? `Nie można upuścić: ${target}.` : 'Nie można tu upuścić.'),
  outside: () => 'Poza miejscem docelowym.',
  pending: ({ source, target }) =>
    target ? `Upuszczanie: ${source}. Cel: ${target}.` : `Upuszczanie: ${source}.`,
  dropped: (now) => `${VERBS[now.effect][1]}: ${now.source}. Cel: ${place(now)}.`,
  notDropped: ({ source }) => `Nie upuszczono: ${source}.`,
  cancelled: ({ source }) => `Anulowano. Bez zmian: ${source}.`,
  failed: ({ source }) => `Upuszczanie nie powiodło się. Bez zmian: ${source}.`,
  unmoved: ({ source }) => `Upuszczono w tym samym miejscu: ${source}.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `poziom ${level}`]),
  point: ({ x, y }) => `${x} od lewej, ${y} od góry`,
  cut: ({ source }) =>
    `Wycięto: ${source}. Wklej, aby przenieść, lub naciśnij Escape, aby anulować.`,
  copied: ({ source }) => `Skopiowano: ${source}.`,
  pasted: (now) => `Wklejono: ${place(now)}.`,
  notPasted: () => 'Niczego nie wklejono.',
};
