import { type Host, mayDrag, type Source } from '../../dom/internal';
import { focusedIn } from '../../dom/page/tree';
import { attempt } from '../../driver/attempt';
import { Setting } from '../setting';
import { ticketTypeOf } from '../ticket';
import { coverWindows } from '../windows';
import { announce } from './announce';
import { Clipping, effectsOf, tellOfNewContent } from './clipping';
import { isTextField, sourceAround } from './focus';
import { Paste } from './paste';

function focusOf(event: Event): Element | null {
  return focusedIn((event.currentTarget as Window).document);
}

/** Whether the browser has something of its own to cut or copy. */
function isBrowsers(focused: Element, isCut: boolean): boolean {
  return isTextField(focused) || (!isCut && !!focused.ownerDocument.getSelection()?.toString());
}

/** Listens to the clipboard's events for one host, after the page's own listeners. */
export class HostClipboard {
  readonly setting: Setting;
  private readonly listening = new AbortController();
  private clipping: Clipping | undefined;

  constructor(private readonly host: Host) {
    const { signal } = this.listening;
    this.setting = new Setting(host);
    coverWindows(host, signal, (view) => {
      view.addEventListener('cut', this.clip, { signal });
      view.addEventListener('copy', this.clip, { signal });
      view.addEventListener('paste', this.paste, { signal });
      view.addEventListener('keydown', this.escape, { signal });
      view.addEventListener('beforecut', this.allow, { signal });
      view.addEventListener('beforecopy', this.allow, { signal });
    });
  }

  stop(): void {
    this.listening.abort();
    this.forget();
  }

  private forget(): void {
    this.clipping?.end();
    this.clipping = undefined;
  }

  private sourceFor(focused: Element, isCut: boolean): Source | undefined {
    const { driver, hasDragInHand } = this.host;
    const source = hasDragInHand ? undefined : sourceAround(driver, focused);
    if (!source || source.options.disabled || !effectsOf(source, isCut).length) return undefined;
    // The `offers` of a source with an extension sets a drag up, so only its items can be asked.
    if (source.extension && !source.extension.items?.chosen().length) return undefined;
    const { isPending } = driver.getSnapshot({ sourceId: source.id });
    return !isPending && mayDrag(source) ? source : undefined;
  }

  /** With no text selected, WebKit cuts and copies only if the page cancels this event. */
  private readonly allow = (event: Event): void => {
    const focused = focusOf(event);
    const isCut = event.type === 'beforecut';
    if (!focused || isBrowsers(focused, isCut)) return;
    if (this.sourceFor(focused, isCut)) event.preventDefault();
  };

  private readonly clip = (event: ClipboardEvent): void => {
    const { host, setting } = this;
    const focused = focusOf(event);
    const isCut = event.type === 'cut';
    if (!focused || !event.clipboardData) return;
    if (event.defaultPrevented || isBrowsers(focused, isCut)) {
      this.forget();
      // Another host that has taken the event tells of that itself.
      if (!ticketTypeOf(event.clipboardData)) tellOfNewContent();
      return;
    }
    const source = this.sourceFor(focused, isCut);
    if (!source) return;
    this.forget();
    const clipping = attempt(() => new Clipping(setting, source, event), setting.report);
    if (!clipping) return;
    event.preventDefault();
    this.clipping = clipping;
    announce(host, focused, isCut ? 'cut' : 'copied', clipping.original.name);
  };

  private readonly paste = (event: ClipboardEvent): void => {
    const { clipboardData: transfer } = event;
    const focused = focusOf(event);
    if (!focused || !transfer) return;
    // Nothing tells a page when another program has copied.
    if (!this.clipping?.isIn(transfer)) this.forget();
    if (event.defaultPrevented || isTextField(focused) || this.host.hasDragInHand) return;
    const { clipping } = this;
    const paste = new Paste(this.setting, focused);
    const isTaken = clipping?.canBeDragged
      ? paste.takeOriginal(clipping)
      : paste.takeContent(clipping?.writeTo(new DataTransfer()) ?? transfer, !!clipping);
    if (isTaken) event.preventDefault();
  };

  private readonly escape = (event: KeyboardEvent): void => {
    const { clipping } = this;
    if (event.key !== 'Escape' || event.defaultPrevented || !clipping?.isCut) return;
    const focused = focusOf(event);
    if (!focused || isTextField(focused)) return;
    clipping.uncut();
    announce(this.host, focused, 'cancelled', clipping.original.name);
  };
}
