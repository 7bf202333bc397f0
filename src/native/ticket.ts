// A drag of ours carries one more item: its ticket. The item's type, which any window under the
// pointer can read, names the drag's channel. Its data, which only a drop reveals, holds a secret.

import { type Effect, isEffect } from '../protocol/effects';

const PREFIX = 'application/x-dragchart-1.';
const TYPE = /^application\/x-dragchart-1\.[0-9a-f]{32}$/;

export interface Ticket {
  /** Shows the source that a message comes from the window that was dropped on. */
  readonly secret: string;
  /** Exact copies of the types that browsers rewrite on the way. */
  readonly copies: Record<string, string>;
  /** On the clipboard, what a paste may come to. A cut has `move`. */
  readonly effects?: readonly Effect[];
}

/** Not `randomUUID`, which a page served over plain HTTP lacks. */
export function randomKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function newTicketType(): string {
  return PREFIX + randomKey();
}

export function ticketTypeOf(transfer: DataTransfer): string | undefined {
  return transfer.types.find((type) => TYPE.test(type));
}

/** A ticket that is missing or damaged is blank. */
export function readTicket(transfer: DataTransfer): Ticket {
  try {
    const { secret, copies, effects } = JSON.parse(transfer.getData(ticketTypeOf(transfer) ?? ''));
    const texts = Object.entries(copies).filter(([, copy]) => typeof copy === 'string');
    return {
      secret: String(secret),
      copies: Object.fromEntries(texts) as Ticket['copies'],
      ...(Array.isArray(effects) && { effects: effects.filter(isEffect) }),
    };
  } catch {
    return { secret: '', copies: {} };
  }
}
