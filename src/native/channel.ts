import { type Effect, isEffect } from '../protocol/effects';
import { isResult, type Result } from '../protocol/outcome';

/** What a window that a drag visits and the drag's source say to each other. */
export type Message =
  // To the source. `visit` names one stay of the drag in one window.
  | { readonly type: 'enter' | 'leave' | 'close'; readonly visit: string }
  | ({ readonly visit: string; readonly secret: string } & (
      | { readonly type: 'drop'; readonly effect: Effect }
      | {
          readonly type: 'end';
          readonly result: Result;
          readonly cause: string;
          readonly reply?: string;
        }
    ))
  // From the source.
  | { readonly type: 'welcome'; readonly visit: string; readonly effects: readonly Effect[] }
  | { readonly type: 'cancel' };

function isMessage(data: unknown): data is Message {
  const { type, visit, secret, effect, effects, result, cause } = Object(data);
  if (type === 'cancel') return true;
  if (typeof visit !== 'string') return false;
  if (type === 'welcome') return Array.isArray(effects) && effects.every(isEffect);
  if (type === 'drop') return typeof secret === 'string' && isEffect(effect);
  if (type !== 'end') return ['enter', 'leave', 'close'].includes(type);
  return isResult(result) && typeof secret === 'string' && typeof cause === 'string';
}

/**
 * The channel of one drag. It is open for that drag alone, so an idle page hears nothing, and no
 * message can pass for another drag's.
 */
export class Channel {
  private channel: BroadcastChannel | undefined;

  constructor(ticketType: string, hear: (message: Message) => void) {
    try {
      this.channel = new BroadcastChannel(ticketType);
      this.channel.onmessage = ({ data }) => isMessage(data) && hear(data);
    } catch {
      // A page that is denied storage may have no channels. Its drags are foreign to all others.
    }
  }

  post(message: Message): void {
    this.channel?.postMessage(message);
  }

  readonly close = (): void => {
    this.channel?.close();
    this.channel = undefined;
  };
}
