import {
  type Announcement,
  english,
  type Messages,
  optionalMessage,
  type TargetExtension,
} from '../dom/internal';
import type { Move } from './move';

/** The English of the messages that only movable elements say. */
export const movableEnglish = {
  point: ({ x, y }) => `${x} from the left, ${y} from the top`,
} satisfies Partial<Messages>;

/** Says the usual messages, with the position as their target. */
export function wordingOf(current: () => Move | undefined): TargetExtension['messageFor'] {
  return (stage, given) => {
    const move = current();
    if (!move || stage === 'refused' || stage === 'pending') return undefined;
    const usual = given[stage] ?? english[stage];
    const name = optionalMessage(given, movableEnglish, 'point', stage);
    const [x, y] = [Math.round(move.at.x) + 0, Math.round(move.at.y) + 0];
    return (said) => {
      const now: Announcement = { ...said, effect: said.effect === 'none' ? 'none' : 'move', x, y };
      return usual({ ...now, target: name?.(now) ?? `${x}, ${y}` });
    };
  };
}
