import type { Messages } from '../dom/internal';

/** The English of the messages that only lists say. */
export const listEnglish = {
  unmoved: ({ source }) => `Dropped ${source} in the same place.`,
} satisfies Partial<Messages>;
