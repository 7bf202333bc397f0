import { checkCallbacks } from '../driver/checks';
import { type DraggedFile, files } from '../protocol/built-in-formats';
import { type Acceptance, accept, type Drop, type DropInfo } from '../protocol/exchange';
import { checkLimit } from '../protocol/limits';
import { mistake } from '../protocol/mistake';
import { hasKnownType, matcherFor } from './file-types';
import { remindToEnable } from './reminder';
import { isSystemFile } from './system-files';

/**
 * A file that was turned away. With `unknown-type`, nothing tells its MIME type. A filter that has
 * `maxFiles` has one more reason, and gives a `RejectedFile<'too-many'>`.
 */
export interface RejectedFile<More extends 'too-many' = never> extends DraggedFile {
  readonly reason: 'wrong-type' | 'unknown-type' | 'too-large' | More;
}

/** Which files a target takes. */
export interface FileFilter<More extends 'too-many' = never> {
  /** Extensions and MIME types: `.csv`, `image/png`, `image/*`. One match is enough. Default: any. */
  readonly types?: readonly string[];
  /** The largest file, in bytes. Default: no limit. */
  readonly maxFileSize?: number;
  /** The most files in one drop. If more would pass, all are turned away. Default: no limit. */
  readonly maxFiles?: More extends 'too-many' ? number : never;
  /** Leaves out `.DS_Store`, `._*`, `Thumbs.db` and the like, with no word. Default `false`. */
  readonly skipSystemFiles?: boolean;
  /** Hears of the files that were turned away, if any were, before the receiver is called. */
  readonly onReject?: (rejected: RejectedFile<More>[], drop: DropInfo) => void;
}

/** What `acceptFiles` makes. */
export interface FileAcceptance extends Acceptance {
  /** For `pickFiles`. */
  readonly fileTypes?: readonly string[] | undefined;
}

const PATTERN = /^(\.[^\s,/*]+|[\w.+-]+\/([\w.+-]+|\*)|\*\/\*)$/;

function checkTypes(types: readonly string[]): void {
  const cure = "List extensions and MIME types, such as ['.csv', 'image/*'].";
  if (!Array.isArray(types) || !types.length) mistake(`acceptFiles: types is no list. ${cure}`);
  for (const type of types) {
    if (!PATTERN.test(type)) mistake(`acceptFiles: "${type}" is no file type. ${cure}`);
  }
}

/**
 * Like `accept(files, receiver)`, for some files only. They are judged at the drop, since a browser
 * hides their names until then. If none passes, the receiver is not called and the result is
 * `none`. If only some do, a `move` becomes a `copy`, so that the source keeps the rest.
 *
 * @example
 * accepts: [acceptFiles({ types: ['.csv', 'image/*'], onReject: explain }, upload)]
 */
export function acceptFiles<Received extends Drop = Drop>(
  filter: FileFilter,
  receiver: (accepted: DraggedFile[], drop: Received) => unknown,
): Acceptance<Received>;
/** With `maxFiles`, files can also be turned away as `too-many`. */
export function acceptFiles<Received extends Drop = Drop>(
  filter: FileFilter<'too-many'>,
  receiver: (accepted: DraggedFile[], drop: Received) => unknown,
): Acceptance<Received>;
export function acceptFiles<Received extends Drop = Drop>(
  given: FileFilter | FileFilter<'too-many'>,
  receiver: (accepted: DraggedFile[], drop: Received) => unknown,
): Acceptance<Received> {
  // Without `maxFiles`, no file is one too many.
  const filter = given as FileFilter<'too-many'>;
  if (!filter || Array.isArray(filter) || typeof receiver !== 'function') {
    mistake("acceptFiles needs a filter and a receiver: acceptFiles({ types: ['.csv'] }, upload).");
  }
  const { types = ['*/*'], maxFileSize = Infinity, maxFiles = Infinity, onReject } = filter;
  checkTypes(types);
  checkCallbacks('acceptFiles', { onReject });
  checkLimit('acceptFiles', 'maxFileSize', maxFileSize);
  checkLimit('acceptFiles', 'maxFiles', maxFiles);
  remindToEnable();
  const patterns = types.map((type) => type.toLowerCase());
  const matchers = patterns.map(matcherFor);

  function objectionTo(file: File): RejectedFile['reason'] | undefined {
    if (!matchers.some((matches) => matches(file))) {
      const isUnknown = !hasKnownType(file) && patterns.some((pattern) => pattern.includes('/'));
      return isUnknown ? 'unknown-type' : 'wrong-type';
    }
    return file.size > maxFileSize ? 'too-large' : undefined;
  }

  const acceptance = accept(files, (list, drop: Received) => {
    const wanted = filter.skipSystemFiles ? list.filter(({ path }) => !isSystemFile(path)) : list;
    const objections = wanted.map(({ file }) => objectionTo(file));
    const isTooMany = objections.filter((objection) => !objection).length > maxFiles;
    const accepted: DraggedFile[] = [];
    const rejected: RejectedFile<'too-many'>[] = [];
    for (const [index, item] of wanted.entries()) {
      const reason = objections[index] ?? (isTooMany ? 'too-many' : undefined);
      if (reason) rejected.push({ ...item, reason });
      else accepted.push(item);
    }
    if (rejected.length) onReject?.(rejected, drop);
    if (!accepted.length) return false;
    if (accepted.length < list.length) drop.report('copy');
    return receiver(accepted, drop);
  });
  const fileTypes = types.includes('*/*') ? undefined : types;
  return Object.assign(acceptance, { fileTypes } satisfies Pick<FileAcceptance, 'fileTypes'>);
}
