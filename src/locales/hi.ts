import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf } from './grammar';

const VERBS = {
  copy: ['कॉपी', 'कॉपी'],
  move: ['स्थानांतरित', 'स्थानांतरित'],
  link: ['लिंक', 'लिंक'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `${now.count} में से स्थान ${now.position}`) || 'इस लक्ष्य';

/**
 * Hindi. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: hi });
 */
export const hi: Required<Messages> = {
  lang: 'hi',
  instructions: 'उठाने के लिए स्पेस दबाएँ।',
  liftWith: (key) => `उठाने के लिए ${key} दबाएँ।`,
  keys: 'तीर कुंजियों से जगह चुनें। छोड़ने के लिए स्पेस और रद्द करने के लिए एस्केप दबाएँ।',
  effectKeys: 'C से कॉपी, M से स्थानांतरित और L से लिंक करें।',
  items: (count) => `${count} आइटम`,
  lifted: ({ source }) => `${source} को उठाया गया।`,
  over: (now) => `${place(now)} पर ${VERBS[now.effect][0]} करें।`,
  refused: ({ target }) => (target ? `${target} पर नहीं छोड़ा जा सकता।` : 'यहाँ नहीं छोड़ा जा सकता।'),
  outside: () => 'किसी लक्ष्य पर नहीं।',
  pending: ({ source, target }) =>
    target ? `${source} को ${target} पर छोड़ा जा रहा है।` : `${source} को छोड़ा जा रहा है।`,
  dropped: (now) => `${now.source} को ${place(now)} पर ${VERBS[now.effect][1]} किया गया।`,
  notDropped: ({ source }) => `${source} को नहीं छोड़ा गया।`,
  cancelled: ({ source }) => `रद्द किया गया। ${source} की जगह नहीं बदली।`,
  failed: ({ source }) => `छोड़ना विफल रहा। ${source} की जगह नहीं बदली।`,
  unmoved: ({ source }) => `${source} को उसी जगह छोड़ा गया।`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `स्तर ${level}`]),
  point: ({ x, y }) => `बाएँ से ${x}, ऊपर से ${y}`,
  cut: ({ source }) => `${source} को काटा गया। ले जाने के लिए चिपकाएँ, या रद्द करने के लिए Escape दबाएँ।`,
  copied: ({ source }) => `${source} को कॉपी किया गया।`,
  pasted: (now) => `${place(now)} पर चिपकाया गया।`,
  notPasted: () => 'कुछ भी नहीं चिपकाया गया।',
};
