import type { DomHost, Host } from '../../dom/internal';
import type { Outcome } from '../../protocol/outcome';
import { checkedHost, type NativeOptions } from '../setting';
import { HostClipboard } from './clipboard';

/** The options of `enableClipboard`. */
export interface ClipboardOptions extends Pick<NativeOptions, 'maxFiles' | 'maxSize' | 'timeout'> {
  /** Default: the host of `draggable` and `dropTarget`. */
  readonly host?: DomHost;
  /**
   * Hears how each paste ends that no source of this page hears of. Default: an `error` goes to the
   * host's `onError`.
   */
  readonly onEnd?: (outcome: Outcome) => void;
}

const clipboards = /* @__PURE__ */ new WeakMap<Host, HostClipboard>();

/**
 * Lets the user cut or copy the focused source, and paste into the target around the focus. A cut
 * only marks its source, which hears `move` once the paste's receiver has finished. Returns a
 * function that undoes it. Calls add up, as those of `enableNativeDrags` do.
 *
 * @example
 * const disable = enableClipboard();
 * draggable(note, { offers: [offer(text, 'Buy milk')], onEnd: removeIfMoved });
 * dropTarget(inbox, { accepts: [accept(text, save)] }); // give it tabindex="0"
 */
export function enableClipboard(options: ClipboardOptions = {}): () => void {
  const host = checkedHost('enableClipboard', options);
  const clipboard = clipboards.get(host) ?? new HostClipboard(host);
  clipboards.set(host, clipboard);
  return clipboard.setting.addCall(options, () => {
    clipboards.delete(host);
    clipboard.stop();
  });
}
