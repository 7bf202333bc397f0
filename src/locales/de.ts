import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf, plural } from './grammar';

const VERBS = {
  copy: ['Kopieren', 'kopiert'],
  move: ['Verschieben', 'verschoben'],
  link: ['Verknüpfen', 'verknüpft'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `Position ${now.position} von ${now.count}`) || 'dieses Ziel';

/**
 * German. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: de });
 */
export const de: Required<Messages> = {
  lang: 'de',
  instructions: 'Zum Aufnehmen Leertaste drücken.',
  liftWith: (key) => `Zum Aufnehmen ${key} drücken.`,
  keys: 'Pfeiltasten wählen einen Platz. Leertaste legt ab, Escape bricht ab.',
  effectKeys: 'C kopiert, M verschiebt, L verknüpft.',
  items: (count) => plural('de', count, { one: `${count} Element`, other: `${count} Elemente` }),
  lifted: ({ source }) => `${source} aufgenommen.`,
  over: (now) => `${VERBS[now.effect][0]}: ${place(now)}.`,
  refused: ({ target }) =>
    target ? `Ablegen auf ${target} nicht möglich.` : 'Ablegen hier nicht möglich.',
  outside: () => 'Über keinem Ziel.',
  pending: ({ source, target }) =>
    target ? `Ablegen läuft: ${source} auf ${target}.` : `Ablegen läuft: ${source}.`,
  dropped: (now) => `${now.source} ${VERBS[now.effect][1]}: ${place(now)}.`,
  notDropped: ({ source }) => `${source} nicht abgelegt.`,
  cancelled: ({ source }) => `Abgebrochen. ${source} weiterhin am alten Platz.`,
  failed: ({ source }) => `Ablegen fehlgeschlagen. ${source} weiterhin am alten Platz.`,
  unmoved: ({ source }) => `${source} am selben Platz abgelegt.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `Ebene ${level}`]),
  point: ({ x, y }) => `${x} von links, ${y} von oben`,
  cut: ({ source }) => `${source} ausgeschnitten. Einfügen verschiebt, Escape bricht ab.`,
  copied: ({ source }) => `${source} kopiert.`,
  pasted: (now) => `Eingefügt: ${place(now)}.`,
  notPasted: () => 'Nichts eingefügt.',
};
