import { attempt, isThenable } from '../driver/attempt';
import { files, html, text, uriList } from '../protocol/built-in-formats';
import type { DragInfo, DropInfo, Offer } from '../protocol/exchange';
import { forFormat, peekAt } from '../protocol/exchange';
import type { Format } from '../protocol/formats';
import { encodeValue } from '../protocol/wire';
import { toText } from '../protocol/wire-text';
import type { Ticket } from './ticket';
import { setText } from './type-names';

/** What a lazy offer is told when it is rendered for the way out, before there is any target. */
export type Terms = Omit<DropInfo, 'format' | 'signal' | 'formats' | 'peek'>;

/** The offers that can leave the page, as text. */
export type Texts = ReadonlyMap<Format, string>;

/** An offer as text, or `undefined` if it is async: the browser does not wait. */
function render({ format, value }: Offer, info: Omit<DropInfo, 'format' | 'signal'>) {
  if (typeof value !== 'function') return toText(encodeValue(format, value));
  if (value.constructor.name === 'AsyncFunction') return undefined;
  const controller = new AbortController();
  const rendered: unknown = value({ ...info, format, signal: controller.signal });
  if (!isThenable(rendered)) return toText(encodeValue(format, rendered));
  rendered.then(undefined, () => undefined);
  controller.abort();
  return undefined;
}

/** Renders the offers that can leave the page. One that fails is reported and left out. */
export function renderOffers(
  offers: readonly Offer[],
  chosen: readonly Format[] | undefined,
  terms: Terms,
  onError: (error: unknown) => void,
): Texts {
  const peek: DragInfo['peek'] = (format) => peekAt(offers, format);
  const info = { ...terms, formats: offers.map(({ format }) => format), peek };
  const texts = new Map<Format, string>();
  for (const offered of offers) {
    const { name } = offered.format;
    const isChosen = chosen?.some((format) => format.name === name) ?? true;
    if (!isChosen || name === files.name || forFormat(offers, name) !== offered) continue;
    const data = attempt(() => render(offered, info), onError);
    if (data !== undefined) texts.set(offered.format, data);
  }
  return texts;
}

/** Fills a drag that is starting, or the clipboard. Returns the copies for the ticket. */
export function writeTexts(transfer: DataTransfer, texts: Texts): Ticket['copies'] {
  const copies: Ticket['copies'] = {};
  // The browser has filled in a link or a selection of its own accord.
  transfer.items.clear();
  for (const [{ name }, data] of texts) {
    setText(transfer, name, data);
    if ([text, html, uriList].some((format) => format.name === name)) copies[name] = data;
  }
  // A type that the browser renames may have taken the place of one of these.
  for (const [name, data] of Object.entries(copies)) {
    if (transfer.getData(name) !== data) transfer.setData(name, data);
  }
  return copies;
}
