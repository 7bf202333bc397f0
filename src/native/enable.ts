import { defaultHost, type Host } from '../dom/internal';
import { checkCallbacks } from '../driver/checks';
import { checkLimit, MAX_TIMEOUT } from '../protocol/limits';
import { mistake } from '../protocol/mistake';
import { NativeDrags } from './native-drags';
import { dismissReminder } from './reminder';
import type { NativeOptions } from './setting';

/**
 * Lets a host's targets take files, folders, text and links from outside the page, and lets its
 * `native` sources reach other windows and programs. Returns a function that undoes it. Calls add
 * up: the latest one's options count, and it stays on until each is undone.
 *
 * @example
 * const disable = enableNativeDrags();
 * dropTarget(inbox, { accepts: [accept(files, upload)] });
 * draggable(note, { native: true, offers: [offer(text, 'Buy milk')] });
 */
export function enableNativeDrags(options: NativeOptions = {}): () => void {
  checkLimit('enableNativeDrags', 'maxFiles', options.maxFiles);
  checkLimit('enableNativeDrags', 'maxSize', options.maxSize);
  checkLimit('enableNativeDrags', 'timeout', options.timeout, MAX_TIMEOUT);
  checkCallbacks('enableNativeDrags', { onEnd: options.onEnd });
  const host = (options.host ?? defaultHost()) as Host;
  if (!host.watchTargets) {
    mistake('enableNativeDrags: host is no DOM host. Make one with createDomHost().');
  }
  dismissReminder();
  const native = (host.native as NativeDrags | undefined) ?? new NativeDrags(host);
  const { calls } = native.setting;
  const call = { ...options };
  calls.push(call);
  return () => {
    if (!calls.includes(call)) return;
    calls.splice(calls.indexOf(call), 1);
    if (!calls.length) native.stop();
  };
}
