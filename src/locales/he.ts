import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf, plural } from './grammar';

const VERBS = {
  copy: ['העתקה', 'בוצעה העתקה'],
  move: ['העברה', 'בוצעה העברה'],
  link: ['קישור', 'בוצע קישור'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `מיקום ${now.position} מתוך ${now.count}`) || 'יעד זה';

/**
 * Hebrew. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: he });
 */
export const he: Required<Messages> = {
  lang: 'he',
  instructions: 'יש להקיש על רווח כדי להרים.',
  liftWith: (key) => `יש להקיש על ${key} כדי להרים.`,
  keys: 'מקשי החצים בוחרים מקום. רווח לשחרור, Escape לביטול.',
  effectKeys: 'C להעתקה, M להעברה, L לקישור.',
  items: (count) =>
    plural('he', count, { one: 'פריט אחד', two: 'שני פריטים', other: `${count} פריטים` }),
  lifted: ({ source }) => `הרמת ${source}.`,
  over: (now) => `${VERBS[now.effect][0]} אל ${place(now)}.`,
  refused: ({ target }) => (target ? `לא ניתן לשחרר על ${target}.` : 'לא ניתן לשחרר כאן.'),
  outside: () => 'לא מעל יעד.',
  pending: ({ source, target }) =>
    target ? `מתבצע שחרור של ${source} על ${target}.` : `מתבצע שחרור של ${source}.`,
  dropped: (now) => `${VERBS[now.effect][1]} של ${now.source} אל ${place(now)}.`,
  notDropped: ({ source }) => `לא בוצע שחרור של ${source}.`,
  cancelled: ({ source }) => `בוטל. המיקום של ${source} לא השתנה.`,
  failed: ({ source }) => `השחרור נכשל. המיקום של ${source} לא השתנה.`,
  unmoved: ({ source }) => `בוצע שחרור של ${source} באותו מקום.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `רמה ${level}`]),
  point: ({ x, y }) => `${x} משמאל, ${y} מלמעלה`,
  cut: ({ source }) => `בוצעה גזירה של ${source}. הדבקה להעברה, Escape לביטול.`,
  copied: ({ source }) => `בוצעה העתקה של ${source}.`,
  pasted: (now) => `בוצעה הדבקה אל ${place(now)}.`,
  notPasted: () => 'לא הודבק דבר.',
};
