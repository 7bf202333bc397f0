import type { Announcement, Messages } from '../dom/internal';
import { joined, placeOf } from './grammar';

const VERBS = {
  copy: ['복사', '복사'],
  move: ['이동', '이동'],
  link: ['연결', '연결'],
  none: [],
};

const place = (now: Announcement): string =>
  placeOf(now, `${now.count}개 중 ${now.position}번째`) || '이 대상';

/**
 * Korean. Model-translated, and not checked by a speaker.
 *
 * @example
 * defaultHost().update({ messages: ko });
 */
export const ko: Required<Messages> = {
  lang: 'ko',
  instructions: '스페이스 키를 눌러 들어 올립니다.',
  liftWith: (key) => `${key} 키를 눌러 들어 올립니다.`,
  keys: '화살표 키로 위치를 선택합니다. 스페이스 키로 놓고 Esc 키로 취소합니다.',
  effectKeys: 'C는 복사, M은 이동, L은 연결입니다.',
  items: (count) => `항목 ${count}개`,
  lifted: ({ source }) => `${source}, 들어 올렸습니다.`,
  over: (now) => `${place(now)}에 ${VERBS[now.effect][0]}.`,
  refused: ({ target }) => (target ? `${target}에 놓을 수 없습니다.` : '여기에 놓을 수 없습니다.'),
  outside: () => '대상 위에 있지 않습니다.',
  pending: ({ source, target }) =>
    target ? `${source}, ${target}에 놓는 중입니다.` : `${source}, 놓는 중입니다.`,
  dropped: (now) => `${now.source}, ${place(now)}에 ${VERBS[now.effect][1]}했습니다.`,
  notDropped: ({ source }) => `${source}, 놓지 않았습니다.`,
  cancelled: ({ source }) => `취소했습니다. ${source}, 원래 위치에 있습니다.`,
  failed: ({ source }) => `놓지 못했습니다. ${source}, 원래 위치에 있습니다.`,
  unmoved: ({ source }) => `${source}, 같은 위치에 놓았습니다.`,
  branch: ({ target, parent, level = 1 }) => joined([parent ?? target, `수준 ${level}`]),
  point: ({ x, y }) => `왼쪽에서 ${x}, 위에서 ${y}`,
  cut: ({ source }) => `${source}, 잘라냈습니다. 붙여넣으면 이동하고, Escape를 누르면 취소합니다.`,
  copied: ({ source }) => `${source}, 복사했습니다.`,
  pasted: (now) => `${place(now)}에 붙여넣었습니다.`,
  notPasted: () => '붙여넣지 못했습니다.',
};
