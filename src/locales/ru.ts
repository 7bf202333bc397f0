import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf, plural } from './grammar';

const VERBS = {
  copy: ['Копировать', 'Скопировано'],
  move: ['Переместить', 'Перемещено'],
  link: ['Связать', 'Связано'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `позиция ${now.position} из ${now.count}`) || 'это место';

/**
 * Russian. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: ru });
 */
export const ru: Required<Messages> = {
  lang: 'ru',
  instructions: 'Нажмите пробел, чтобы взять.',
  liftWith: (key) => `Нажмите ${key}, чтобы взять.`,
  keys: 'Стрелки выбирают место. Пробел отпускает, Escape отменяет.',
  effectKeys: 'C копирует, M перемещает, L создаёт ссылку.',
  items: (count) =>
    plural('ru', count, {
      one: `${count} элемент`,
      few: `${count} элемента`,
      many: `${count} элементов`,
      other: `${count} элемента`,
    }),
  lifted: ({ source }) => `Взято: ${source}.`,
  over: (now) => `${VERBS[now.effect][0]}: ${place(now)}.`,
  refused: ({ target }) =>
    target ? `Нельзя отпустить здесь: ${target}.` : 'Нельзя отпустить здесь.',
  outside: () => 'Вне места назначения.',
  pending: ({ source, target }) =>
    target ? `Выполняется перенос: ${source}. Куда: ${target}.` : `Выполняется перенос: ${source}.`,
  dropped: (now) => `${VERBS[now.effect][1]}: ${now.source}. Куда: ${place(now)}.`,
  notDropped: ({ source }) => `Не перенесено: ${source}.`,
  cancelled: ({ source }) => `Отменено. На прежнем месте: ${source}.`,
  failed: ({ source }) => `Перенос не удался. На прежнем месте: ${source}.`,
  unmoved: ({ source }) => `Оставлено на том же месте: ${source}.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `уровень ${level}`]),
  point: ({ x, y }) => `${x} слева, ${y} сверху`,
  cut: ({ source }) =>
    `Вырезано: ${source}. Вставьте, чтобы переместить, или нажмите Escape для отмены.`,
  copied: ({ source }) => `Скопировано: ${source}.`,
  pasted: (now) => `Вставлено: ${place(now)}.`,
  notPasted: () => 'Ничего не вставлено.',
};
