import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf } from './grammar';

const VERBS = {
  copy: ['复制', '复制'],
  move: ['移动', '移动'],
  link: ['链接', '链接'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `第${now.position}位，共${now.count}位`, '，') || '此目标';

/**
 * Chinese, in simplified characters. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: zh });
 */
export const zh: Required<Messages> = {
  lang: 'zh-Hans',
  instructions: '按空格键拿起。',
  liftWith: (key) => `按${key}键拿起。`,
  keys: '用方向键选择位置。按空格键放下，按 Esc 键取消。',
  effectKeys: '按 C 复制，按 M 移动，按 L 链接。',
  items: (count) => `${count}个项目`,
  lifted: ({ source }) => `已拿起${source}。`,
  over: (now) => `${VERBS[now.effect][0]}到${place(now)}。`,
  refused: ({ target }) => (target ? `无法放到${target}。` : '无法放到此处。'),
  outside: () => '不在任何目标上。',
  pending: ({ source, target }) =>
    target ? `正在将${source}放到${target}。` : `正在放下${source}。`,
  dropped: (now) => `已将${now.source}${VERBS[now.effect][1]}到${place(now)}。`,
  notDropped: ({ source }) => `未放下${source}。`,
  cancelled: ({ source }) => `已取消。${source}仍在原位。`,
  failed: ({ source }) => `放置失败。${source}仍在原位。`,
  unmoved: ({ source }) => `已将${source}放回原位。`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `第${level}级`], '，'),
  point: ({ x, y }) => `距左侧${x}，距顶部${y}`,
  cut: ({ source }) => `已剪切${source}。粘贴即可移动，按 Escape 键取消。`,
  copied: ({ source }) => `已复制${source}。`,
  pasted: (now) => `已粘贴到${place(now)}。`,
  notPasted: () => '未粘贴任何内容。',
};
