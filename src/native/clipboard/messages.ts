import type { Messages } from '../../dom/internal';

/** The English of the messages that only the clipboard says. */
export const clipboardEnglish = {
  cut: ({ source }) => `Cut ${source}. Paste to move, or press Escape to cancel.`,
  copied: ({ source }) => `Copied ${source}.`,
  pasted({ target, position, count }) {
    const place = [target, position && `position ${position} of ${count}`].filter(Boolean);
    return place.length ? `Pasted in ${place.join(', ')}.` : 'Pasted.';
  },
  notPasted: () => 'Nothing was pasted.',
} satisfies Partial<Messages>;
