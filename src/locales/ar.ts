import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf, plural } from './grammar';

const VERBS = {
  copy: ['نسخ', 'تم نسخ'],
  move: ['نقل', 'تم نقل'],
  link: ['ربط', 'تم ربط'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `الموضع ${now.position} من ${now.count}`, '، ') || 'هذا الهدف';

/**
 * Arabic. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: ar });
 */
export const ar: Required<Messages> = {
  lang: 'ar',
  instructions: 'اضغط على مفتاح المسافة للالتقاط.',
  liftWith: (key) => `اضغط على ${key} للالتقاط.`,
  keys: 'اختر مكانًا بمفاتيح الأسهم. مفتاح المسافة للإفلات، ومفتاح Escape للإلغاء.',
  effectKeys: 'C للنسخ، وM للنقل، وL للربط.',
  items: (count) =>
    plural('ar', count, {
      zero: `${count} عنصر`,
      one: 'عنصر واحد',
      two: 'عنصرين',
      few: `${count} عناصر`,
      many: `${count} عنصرًا`,
      other: `${count} عنصر`,
    }),
  lifted: ({ source }) => `تم التقاط ${source}.`,
  over: (now) => `${VERBS[now.effect][0]} إلى ${place(now)}.`,
  refused: ({ target }) => (target ? `لا يمكن الإفلات على ${target}.` : 'لا يمكن الإفلات هنا.'),
  outside: () => 'ليس فوق أي هدف.',
  pending: ({ source, target }) =>
    target ? `جارٍ إفلات ${source} على ${target}.` : `جارٍ إفلات ${source}.`,
  dropped: (now) => `${VERBS[now.effect][1]} ${now.source} إلى ${place(now)}.`,
  notDropped: ({ source }) => `لم يتم إفلات ${source}.`,
  cancelled: ({ source }) => `تم الإلغاء. لم يتغير مكان ${source}.`,
  failed: ({ source }) => `فشل الإفلات. لم يتغير مكان ${source}.`,
  unmoved: ({ source }) => `تم إفلات ${source} في المكان نفسه.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `المستوى ${level}`], '، '),
  point: ({ x, y }) => `${x} من اليسار، ${y} من الأعلى`,
  cut: ({ source }) => `تم قص ${source}. الصق للنقل، أو اضغط على Escape للإلغاء.`,
  copied: ({ source }) => `تم نسخ ${source}.`,
  pasted: (now) => `تم اللصق في ${place(now)}.`,
  notPasted: () => 'لم يتم لصق أي شيء.',
};
