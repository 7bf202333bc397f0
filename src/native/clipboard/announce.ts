import { type Announcement, english, type Host, optionalMessage } from '../../dom/internal';
import { clipboardEnglish } from './messages';

type Name = keyof typeof clipboardEnglish | 'cancelled';

/** Tells screen readers. Someone who has put the drag's messages in their language gets no English. */
export function announce(
  { announcer }: Host,
  near: Element,
  name: Name,
  facts: Partial<Announcement>,
): void {
  const { given } = announcer;
  const wording = optionalMessage(given, { ...english, ...clipboardEnglish }, name, 'lifted');
  const byCount = facts.items && optionalMessage(given, english, 'items', 'lifted')?.(facts.items);
  const source = byCount || facts.source || '';
  const text = wording?.({ target: '', effect: 'none', ...facts, source }) ?? '';
  announcer.prepare(near);
  announcer.say('clipboard', () => text, true);
}
