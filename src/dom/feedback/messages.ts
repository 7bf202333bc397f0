import type { DropEffect } from '../../protocol/effects';

/** What a message is made from. */
export interface Announcement {
  /** The source's label. For several items it is the `items` message, such as "3 items". */
  readonly source: string;
  /** How many items are dragged, if there are several. */
  readonly items?: number;
  /** The target's label, or an empty string. */
  readonly target: string;
  readonly effect: DropEffect;
  /** Over a sortable list, the place counted from 1, and the length that the list would have. */
  readonly position?: number;
  readonly count?: number;
  /** In a tree, the folder's label unless the place is among the roots, and the level from 1. */
  readonly parent?: string | undefined;
  readonly level?: number;
  /** The position of a movable element, in whole pixels. */
  readonly x?: number;
  readonly y?: number;
}

export type Message = (announcement: Announcement) => string;

/**
 * All that is said to screen readers. An empty string says nothing.
 *
 * @example
 * defaultHost().update({ messages: { lifted: ({ source }) => `${source} aufgenommen.` } });
 */
export interface Messages {
  /** The language tag of the messages, such as `de`. Default: the page's language. */
  readonly lang?: string;
  /** The description of each source: how to lift it. */
  readonly instructions: string;
  /** The same, for a source with a key of its own. Your `instructions` stand in for it. */
  readonly liftWith?: (key: string) => string;
  /** Read after a lift: how to steer, drop and cancel. Your `instructions` stand in for it. */
  readonly keys?: string;
  /** Read after `keys`, if the source allows more than one effect. */
  readonly effectKeys?: string;
  /** Names several items by their count. Without it, your messages get all their labels. */
  readonly items?: (count: number) => string;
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
  /** A drop that leaves a list's items where they were. Your `dropped` stands in for it. */
  readonly unmoved?: Message;
  /** Names a place in a tree, as the `target` of other messages. Without it that is the folder. */
  readonly branch?: Message;
  /** Names a movable element's position, as the `target` of other messages. Without it: "20, 40". */
  readonly point?: Message;
  /** The clipboard's. If you replace `lifted`, those that you leave out say nothing. */
  readonly cut?: Message;
  readonly copied?: Message;
  /** The end of a paste, whose `source` is an empty string. */
  readonly pasted?: Message;
  readonly notPasted?: Message;
}

/** The messages that every drag has, and that every complete translation has therefore. */
export type Stage =
  | 'lifted'
  | 'over'
  | 'refused'
  | 'outside'
  | 'pending'
  | 'dropped'
  | 'notDropped'
  | 'cancelled'
  | 'failed';

/**
 * An optional message: the user's, or else the English one. It is nothing if they have replaced the
 * message that can stand in for it, since English would then break into their language.
 */
export function optionalMessage<Name extends keyof Messages>(
  given: Partial<Messages>,
  inEnglish: Pick<Messages, Name>,
  name: Name,
  standIn: keyof Messages,
): Messages[Name] | undefined {
  return given[name] ?? (given[standIn] === undefined ? inEnglish[name] : undefined);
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

const stays = ({ source, items }: Announcement): string =>
  `${source} ${items ? 'stay where they were' : 'stays where it was'}.`;

/** A message that only one entry point says has its English there, out of everyone else's bundle. */
export const english = {
  lang: 'en',
  instructions: 'Press Space to lift.',
  liftWith: (key) => `Press ${key} to lift.`,
  keys: 'Arrow keys choose a place. Space drops, Escape cancels.',
  effectKeys: 'C, M or L copy, move or link.',
  items: (count) => `${count} item${count === 1 ? '' : 's'}`,
  lifted: ({ source }) => `Lifted ${source}.`,
  over: (now) => `${VERBS[now.effect][0]} to ${place(now)}.`,
  refused: ({ target }) => (target ? `Cannot drop on ${target}.` : 'Cannot drop here.'),
  outside: () => 'Not over a target.',
  pending: ({ source, target }) => `Dropping ${source}${target && ` on ${target}`}.`,
  dropped: (now) => `${VERBS[now.effect][1]} ${now.source} to ${place(now)}.`,
  notDropped: ({ source, items }) => `${source} ${items ? 'were' : 'was'} not dropped.`,
  cancelled: (now) => `Cancelled. ${stays(now)}`,
  failed: (now) => `The drop failed. ${stays(now)}`,
} satisfies Messages;
