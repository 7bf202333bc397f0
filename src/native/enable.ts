import { NativeDrags } from './native-drags';
import { dismissReminder } from './reminder';
import { checkedHost, type NativeOptions } from './setting';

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
  const host = checkedHost('enableNativeDrags', options);
  const native = (host.native as NativeDrags | undefined) ?? new NativeDrags(host);
  dismissReminder();
  return native.setting.addCall(options, () => native.stop());
}
