import { type FoundItems, type Host, labelOf, mayDrag, type Source } from '../../dom/internal';
import { attempt } from '../../driver/attempt';
import { check, flawInList } from '../../driver/checks';
import { askForSource } from '../../driver/late-sources';
import type { Effect } from '../../protocol/effects';
import type { Offer } from '../../protocol/exchange';
import type { Format } from '../../protocol/formats';
import type { Outcome } from '../../protocol/outcome';
import { NO_KEYS } from '../deliver';
import { renderOffers, type Terms, type Texts } from '../write-transfer';

/** An offer that cannot be encoded stays in the page, where a paste will still find it. */
const ignore = (): void => {};

const serialize = (texts: Texts): string =>
  JSON.stringify(Array.from(texts, ([{ name }, text]) => [name, text]));

/**
 * What was cut or copied, where it still is. A paste drags it from there, but only while it offers
 * what it did then: a move of anything else would delete what the user never cut.
 */
export class Original {
  /** What it offered, and as much of that as can leave the page. */
  readonly formats: readonly Format[];
  readonly texts: Texts;
  /** How announcements name it. */
  readonly name: { readonly source: string; readonly items?: number };
  /** For a row, the items that were chosen. The selection may change before the paste. */
  private readonly items: readonly unknown[] | undefined;

  /** Throws if the source's `offers` does. */
  constructor(
    private readonly host: Host,
    private lastSeen: Source,
    private readonly terms: Terms,
  ) {
    this.items = lastSeen.extension?.items?.chosen();
    const offers = this.offers();
    const count = this.items?.length ?? 1;
    this.formats = offers.map(({ format }) => format);
    this.texts = this.render(offers);
    this.name = { source: labelOf(lastSeen), ...(count > 1 && { items: count }) };
  }

  get elements(): readonly Element[] {
    return this.items ? (this.found?.elements ?? []) : [this.source.element];
  }

  /** Whether it can be dragged now, and is as it was. */
  get isAvailable(): boolean {
    const { host, source } = this;
    const { isPending } = host.driver.getSnapshot({ sourceId: source.id });
    if (host.hasDragInHand || isPending || !host.driver.subscribeToOutcomes) return false;
    const isFree = this.items ? this.found?.isFree : mayDrag(source);
    if (!isFree || source.options.disabled) return false;
    return attempt(() => serialize(this.render(this.offers())), ignore) === serialize(this.texts);
  }

  /** Starts its drag, which `steer` must release. Ask `isAvailable` first. */
  drag(effects: readonly Effect[], steer: () => void): Promise<Outcome> {
    const { host, source, found } = this;
    const { driver } = host;
    const { id, options, registration } = source;
    const terms = { effects, keymap: NO_KEYS };
    return new Promise((resolve) => {
      const unsubscribe = driver.subscribeToOutcomes?.((outcome) => {
        if (outcome.sourceId !== id) return;
        unsubscribe?.();
        resolve(outcome);
      });
      // The user may have left the view that showed it. Its callbacks are still to be called.
      const isGone = !host.sources.has(id);
      const standIn = isGone && driver.addSource({ ...options, ...terms, id, canDrag: undefined });
      if (!standIn) registration.update(terms);
      const start = (): void => host.start(source, 'elsewhere');
      if (found) found.lift(start);
      else start();
      if (standIn) standIn.remove();
      if (driver.getSnapshot({ sourceId: id }).isDragging) steer();
      else {
        // It was refused, unless it has ended already.
        unsubscribe?.();
        resolve({ result: 'none', reason: 'disabled', sourceId: id });
      }
      if (standIn) return;
      registration.update({ effects: source.options.effects, keymap: source.options.keymap });
    });
  }

  /** The source that has its id now, or else the last that had it. */
  private get source(): Source {
    const { id, driver } = this.lastSeen;
    askForSource(driver, id);
    this.lastSeen = this.host.sources.get(id) ?? this.lastSeen;
    return this.lastSeen;
  }

  private get found(): FoundItems | undefined {
    return this.items && this.source.extension?.items?.find(this.items);
  }

  private offers(): readonly Offer[] {
    if (this.items) return this.found?.offers() ?? [];
    const { id, options } = this.source;
    const offers = typeof options.offers === 'function' ? options.offers() : options.offers;
    check(`source "${id}"`, flawInList('offer', offers));
    return offers;
  }

  private render(offers: readonly Offer[]): Texts {
    const { native } = this.source.options;
    const chosen = typeof native === 'object' ? native.formats : undefined;
    const privateFormat = this.source.extension?.items?.privateFormat?.();
    const leaving = offers.filter(({ format }) => format !== privateFormat);
    return renderOffers(leaving, chosen, this.terms, ignore);
  }
}
