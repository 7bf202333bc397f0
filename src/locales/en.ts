import { english, type Messages } from '../dom/internal';
import { movableEnglish } from '../movable/messages';
import { clipboardEnglish } from '../native/clipboard/messages';
import { listEnglish } from '../sortable/messages';
import { treeEnglish } from '../tree/messages';

/**
 * English, which is the default. It is here for apps that choose a locale by its name.
 *
 * @example
 * defaultHost().update({ messages: en });
 */
export const en: Required<Messages> = /* @__PURE__ */ Object.assign(
  {},
  english,
  listEnglish,
  clipboardEnglish,
  treeEnglish,
  movableEnglish,
);
