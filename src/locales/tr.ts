import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf } from './grammar';

const VERBS = {
  copy: ['Kopyala', 'kopyalandı'],
  move: ['Taşı', 'taşındı'],
  link: ['Bağla', 'bağlandı'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `konum ${now.position}, toplam ${now.count}`) || 'bu hedef';

/**
 * Turkish. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: tr });
 */
export const tr: Required<Messages> = {
  lang: 'tr',
  instructions: 'Almak için Boşluk tuşuna basın.',
  liftWith: (key) => `Almak için ${key} tuşuna basın.`,
  keys: 'Ok tuşları yer seçer. Boşluk bırakır, Escape iptal eder.',
  effectKeys: 'C kopyalar, M taşır, L bağlar.',
  items: (count) => `${count} öğe`,
  lifted: ({ source }) => `${source} alındı.`,
  over: (now) => `${VERBS[now.effect][0]}: ${place(now)}.`,
  refused: ({ target }) => (target ? `${target} üzerine bırakılamaz.` : 'Buraya bırakılamaz.'),
  outside: () => 'Bir hedefin üzerinde değil.',
  pending: ({ source, target }) =>
    target ? `${source}, ${target} üzerine bırakılıyor.` : `${source} bırakılıyor.`,
  dropped: (now) => `${now.source} ${VERBS[now.effect][1]}: ${place(now)}.`,
  notDropped: ({ source }) => `${source} bırakılmadı.`,
  cancelled: ({ source }) => `İptal edildi. ${source} yerinde kaldı.`,
  failed: ({ source }) => `Bırakma başarısız oldu. ${source} yerinde kaldı.`,
  unmoved: ({ source }) => `${source} aynı yere bırakıldı.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `düzey ${level}`]),
  point: ({ x, y }) => `soldan ${x}, üstten ${y}`,
  cut: ({ source }) =>
    `${source} kesildi. Taşımak için yapıştırın, iptal için Escape tuşuna basın.`,
  copied: ({ source }) => `${source} kopyalandı.`,
  pasted: (now) => `Yapıştırıldı: ${place(now)}.`,
  notPasted: () => 'Hiçbir şey yapıştırılmadı.',
};
