import type { DropEffect } from '../../protocol/effects';

/** What a message is made from. */
export interface Announcement {
  /** The source's label. */
  readonly source: string;
  /** The target's label, or an empty string. */
  readonly target: string;
  readonly effect: DropEffect;
  /** Over a sortable list, the place counted from 1, and the length that the list would have. */
  readonly position?: number;
  readonly count?: number;
}

type Message = (announcement: Announcement) => string;

/**
 * All that is said to screen readers. An empty string says nothing.
 *
 * @example
 * defaultHost().update({ messages: { lifted: ({ source }) => `${source} aufgenommen.` } });
 */
export interface Messages {
  /** The `aria-description` of each source. */
  readonly instructions: string;
  readonly lifted: Message;
  /** Over a target that would take the drop. */
  readonly over: Message;
  /** Over a target that would not. */
  readonly refused: Message;
  /** Over no target, after having been over one. */
  readonly outside: Message;
  /** An async drop is under way. */
  readonly pending: Message;
  /** The results: `dropped` is for `copy`, `move` and `link`, and `notDropped` for `none`. */
  readonly dropped: Message;
  readonly notDropped: Message;
  readonly cancelled: Message;
  readonly failed: Message;
}

const VERBS = {
  copy: ['Copy', 'Copied'],
  move: ['Move', 'Moved'],
  link: ['Link', 'Linked'],
  none: [],
};

const place = ({ target, position, count }: Announcement): string =>
  [target, position && `position ${position} of ${count}`].filter(Boolean).join(', ') ||
  'this target';

export const english: Messages = {
  instructions:
    'Press Space to lift. Arrow keys choose a place, and C, M or L copy, move or link. ' +
    'Space drops, Escape cancels.',
  lifted: ({ source }) => `Lifted ${source}.`,
  over: (now) => `${VERBS[now.effect][0]} to ${place(now)}.`,
  refused: ({ target }) => (target ? `Cannot drop on ${target}.` : 'Cannot drop here.'),
  outside: () => 'Not over a target.',
  pending: ({ source, target }) => `Dropping ${source}${target && ` on ${target}`}.`,
  dropped: (now) => `${VERBS[now.effect][1]} ${now.source} to ${place(now)}.`,
  notDropped: ({ source }) => `${source} was not dropped.`,
  cancelled: ({ source }) => `Cancelled. ${source} stays where it was.`,
  failed: ({ source }) => `The drop failed. ${source} stays where it was.`,
};
