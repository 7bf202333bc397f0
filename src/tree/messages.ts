import type { Messages } from '../dom/internal';

/** The English of the message that only trees say. */
export const treeEnglish = {
  branch: ({ target, parent, level = 1 }) =>
    [parent ?? target, `level ${level}`].filter(Boolean).join(', '),
} satisfies Partial<Messages>;
