import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf } from './grammar';

const VERBS = {
  copy: ['コピー', 'コピー'],
  move: ['移動', '移動'],
  link: ['リンク', 'リンク'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `${now.count}個中${now.position}番目`, '、') || 'このドロップ先';

/**
 * Japanese. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: ja });
 */
export const ja: Required<Messages> = {
  lang: 'ja',
  instructions: 'スペースキーで持ち上げます。',
  liftWith: (key) => `${key}キーで持ち上げます。`,
  keys: '矢印キーで場所を選びます。スペースキーでドロップ、エスケープキーでキャンセルします。',
  effectKeys: 'Cでコピー、Mで移動、Lでリンクします。',
  items: (count) => `${count}個の項目`,
  lifted: ({ source }) => `${source}を持ち上げました。`,
  over: (now) => `${place(now)}に${VERBS[now.effect][0]}。`,
  refused: ({ target }) =>
    target ? `${target}にはドロップできません。` : 'ここにはドロップできません。',
  outside: () => 'ドロップ先の上ではありません。',
  pending: ({ source, target }) =>
    target ? `${source}を${target}にドロップしています。` : `${source}をドロップしています。`,
  dropped: (now) => `${now.source}を${place(now)}に${VERBS[now.effect][1]}しました。`,
  notDropped: ({ source }) => `${source}はドロップされませんでした。`,
  cancelled: ({ source }) => `キャンセルしました。${source}は元の場所のままです。`,
  failed: ({ source }) => `ドロップに失敗しました。${source}は元の場所のままです。`,
  unmoved: ({ source }) => `${source}を同じ場所にドロップしました。`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `レベル${level}`], '、'),
  point: ({ x, y }) => `左から${x}、上から${y}`,
  cut: ({ source }) => `${source}を切り取りました。貼り付けで移動、Escapeでキャンセルします。`,
  copied: ({ source }) => `${source}をコピーしました。`,
  pasted: (now) => `${place(now)}に貼り付けました。`,
  notPasted: () => '何も貼り付けられませんでした。',
};
