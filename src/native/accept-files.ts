import { checkCallbacks } from '../driver/checks';
import { type DraggedFile, files } from '../protocol/built-in-formats';
import { type Acceptance, accept, type Drop, type DropInfo } from '../protocol/exchange';
import { checkLimit } from '../protocol/limits';
import { mistake } from '../protocol/mistake';

/** A file that was turned away. `unknown-type` means that the browser gave it no MIME type. */
export interface RejectedFile extends DraggedFile {
  readonly reason: 'wrong-type' | 'unknown-type' | 'too-large';
}

/** Which files a target takes. */
export interface FileFilter {
  /** Extensions and MIME types: `.csv`, `image/png`, `image/*`. One match is enough. Default: any. */
  readonly types?: readonly string[];
  /** The largest file, in bytes. Default: no limit. */
  readonly maxFileSize?: number;
  /** Hears of the files that were turned away, if any were, before the receiver is called. */
  readonly onReject?: (rejected: RejectedFile[], drop: DropInfo) => void;
}

const PATTERN = /^(\.[^\s,/*]+|[\w.+-]+\/([\w.+-]+|\*)|\*\/\*)$/;

function matches(file: File, pattern: string): boolean {
  const name = file.name.toLowerCase();
  if (pattern.startsWith('.')) return name.endsWith(pattern);
  const [kind, subtype] = pattern.split('/');
  const [type = ''] = file.type.split(';');
  if (subtype === '*') return kind === '*' || type.startsWith(`${kind}/`);
  // The type is only the system's guess from the extension, and may be missing or another's.
  return type === pattern || name.endsWith(`.${subtype}`);
}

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
export function acceptFiles(
  filter: FileFilter,
  receiver: (accepted: DraggedFile[], drop: Drop) => unknown,
): Acceptance {
  if (!filter || Array.isArray(filter) || typeof receiver !== 'function') {
    mistake("acceptFiles needs a filter and a receiver: acceptFiles({ types: ['.csv'] }, upload).");
  }
  const { types = ['*/*'], maxFileSize = Infinity, onReject } = filter;
  checkTypes(types);
  checkCallbacks('acceptFiles', { onReject });
  checkLimit('acceptFiles', 'maxFileSize', maxFileSize);
  const patterns = types.map((type) => type.toLowerCase());

  function objectionTo(file: File): RejectedFile['reason'] | undefined {
    if (!patterns.some((pattern) => matches(file, pattern))) {
      const isUnknown = !file.type && patterns.some((pattern) => pattern.includes('/'));
      return isUnknown ? 'unknown-type' : 'wrong-type';
    }
    return file.size > maxFileSize ? 'too-large' : undefined;
  }

  return accept(files, (list, drop) => {
    const accepted: DraggedFile[] = [];
    const rejected: RejectedFile[] = [];
    for (const item of list) {
      const reason = objectionTo(item.file);
      if (reason) rejected.push({ ...item, reason });
      else accepted.push(item);
    }
    if (rejected.length) onReject?.(rejected, drop);
    if (!accepted.length) return false;
    if (rejected.length) drop.report('copy');
    return receiver(accepted, drop);
  });
}
