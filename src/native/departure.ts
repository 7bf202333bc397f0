import { newId, type Source } from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import { check, flawInList } from '../driver/checks';
import type { PointerInput } from '../driver/input';
import { DEFAULT_SOURCE_EFFECTS, type DropEffect, type Effect } from '../protocol/effects';
import { accept, type DropInfo, type Offer } from '../protocol/exchange';
import type { Format } from '../protocol/formats';
import { effectAllowedFor } from './effect-allowed';
import { dropOutside } from './outside';
import type { Passage } from './passage';
import type { Setting } from './setting';
import { newTicketType, randomKey, type Ticket } from './ticket';
import { Verdict } from './verdict';
import { renderOffers, writeTexts } from './write-transfer';

/**
 * The browser's drag of one of the host's sources. In the page it meets the host's targets as any
 * drag does. Everything beyond is one more target, whose receiver waits for the verdict.
 */
export class Departure implements Passage {
  readonly sourceId: string;
  isPromised = false;
  private readonly ticketType = newTicketType();
  private readonly outsideId = newId('native');
  private readonly effects: readonly Effect[];
  private readonly offers: readonly Offer[];
  private readonly carried: readonly Format[];
  /** Why offers that were to leave the page could not. */
  private readonly failures: unknown[] = [];
  private readonly verdict: Verdict;
  /** What lasts as long as the browser's drag. */
  private readonly cleanup = new Cleanup();
  private dragId: string | undefined;
  private hasStarted = false;
  private isInBrowser = true;

  /** Call it during `dragstart`. It throws if the source's `offers` does. */
  constructor(
    private readonly setting: Setting,
    private readonly source: Source,
    event: DragEvent,
    onOver: () => void,
  ) {
    const { ticketType, cleanup } = this;
    const { id: sourceId, options } = source;
    const transfer = event.dataTransfer as DataTransfer;
    const native = () => (typeof source.options.native === 'object' ? source.options.native : {});
    const offers = typeof options.offers === 'function' ? options.offers() : options.offers;
    check(`source "${sourceId}"`, flawInList('offer', offers));
    const effects = [...(options.effects ?? DEFAULT_SOURCE_EFFECTS)];
    const effect = effects[0] as Effect;
    const terms = { dragId: ticketType, sourceId, targetId: this.outsideId, effect, x: 0, y: 0 };
    const texts = renderOffers(offers, native().formats, terms, (error) => {
      this.failures.push(error);
      setting.report(error);
    });
    const ticket: Ticket = { secret: randomKey(), copies: writeTexts(transfer, texts) };
    transfer.setData(ticketType, JSON.stringify(ticket));
    transfer.effectAllowed = effectAllowedFor(effects);

    this.sourceId = sourceId;
    this.effects = effects;
    this.offers = offers.map((offered) => this.sparingOutside(offered));
    this.carried = [...texts.keys()];
    this.verdict = new Verdict(setting, {
      ticketType,
      secret: ticket.secret,
      effects,
      trustsForeignMove: () => native().trustForeignMove === true,
      release: (released) => this.release(released),
    });
    cleanup.add(() => {
      this.isInBrowser = false;
      onOver();
    });
    // On the node itself, which may have left the page by then.
    cleanup.on(event.composedPath()[0] as Node, ['dragend'], (end) => this.end(end));
    // Not yet: the browser takes its picture after this event, and gives up if the source has moved.
    cleanup.after(0, () => this.wake());
  }

  owns(transfer: DataTransfer): boolean {
    return transfer.types.includes(this.ticketType);
  }

  wake(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    const { setting, source, sourceId, offers, effects, verdict } = this;
    const { driver } = setting.host;
    const follow = (): void => {
      const { isDragging, isPending } = driver.getSnapshot({ sourceId });
      if (this.dragId && (isDragging || isPending)) return;
      unsubscribe();
      verdict.cancel();
      // The browser's drag cannot be stopped, so the windows that it goes on to are told as well.
      if (this.isInBrowser) this.cleanup.add(() => verdict.close());
      else verdict.close();
    };
    if (setting.host.sources.get(sourceId) === source && !setting.host.hasDragInHand) {
      // The driver is to have what the browser has, and not ask the source again.
      source.registration.update({ offers, effects, canDrag: undefined });
      setting.host.start(source, 'elsewhere');
      const { options } = source;
      const { canDrag } = options;
      source.registration.update({ offers: options.offers, effects: options.effects, canDrag });
      if (setting.isInHand(sourceId)) this.dragId = driver.getSnapshot().dragId as string;
    }
    const unsubscribe = driver.subscribe(follow, { sourceId });
    follow();
  }

  drop(at: PointerInput): void {
    this.cleanup.run();
    if (this.isInHand) this.setting.host.driver.pointerUp(at);
    this.verdict.close();
  }

  leave(): void {
    this.isPromised = false;
    if (this.isInHand) this.setting.host.driver.moveTo(null);
  }

  lose(): void {
    if (this.isInHand) this.verdict.giveUpSoon();
    else this.cleanup.run();
  }

  stop(): void {
    this.cleanup.run();
    if (this.isInHand) this.setting.host.driver.cancel(this.dragId);
    else if (!this.hasStarted) this.verdict.close();
  }

  private get isInHand(): boolean {
    const { host } = this.setting;
    return host.hasDragInHand && host.driver.getSnapshot().dragId === this.dragId;
  }

  private end({ dataTransfer }: DragEvent): void {
    this.wake();
    this.cleanup.run();
    // With a promise standing and no `drop`, the browser only repeats our own word to us.
    const effect = this.isPromised ? 'none' : (dataTransfer?.dropEffect ?? 'none');
    this.leave();
    this.verdict.hearBrowser(effect);
  }

  /** The outside has had its data since the start, so nothing is rendered for it again. */
  private sparingOutside({ format, value }: Offer): Offer {
    if (typeof value !== 'function') return { format, value };
    return { format, value: (drop: DropInfo) => drop.targetId === this.outsideId || value(drop) };
  }

  private release(effect: DropEffect): void {
    const { outsideId: id, effects } = this;
    const { driver } = this.setting.host;
    this.cleanup.run();
    if (!this.isInHand) return;
    // Where nobody took it, that may be for want of the offer that could not be encoded.
    const wasWanted = !this.carried.length || this.verdict.hasVisited;
    if (effect === 'none' && this.failures.length && wasWanted) {
      this.fail(this.failures[0]);
      return;
    }
    dropOutside(driver, { id, formats: this.carried, effects, verdict: this.verdict }, effect);
  }

  /** Ends the drag with an error, by way of a target that throws it. */
  private fail(error: unknown): void {
    const { driver } = this.setting.host;
    const outside = driver.addTarget({
      id: this.outsideId,
      accepts: this.offers.map(({ format }) => accept(format, () => false)),
      onEnter() {
        throw error;
      },
    });
    driver.moveTo(this.outsideId);
    outside.remove();
  }
}
