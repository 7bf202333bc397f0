import { Cleanup } from '../dom/page/cleanup';
import type { Effect } from '../protocol/effects';
import type { Outcome } from '../protocol/outcome';
import { messageOf } from '../protocol/wire';
import { encodeReply } from '../protocol/wire-reply';
import { Channel } from './channel';
import { randomKey } from './ticket';

/** The target's side of the talk with a source in another window. */
export class Visit {
  /** The source's effects, once it has answered, and so shown that a move can be confirmed. */
  effects: readonly Effect[] | undefined;
  /** From the ticket, at the drop. */
  secret = '';
  private readonly id = randomKey();
  private readonly channel: Channel;
  private readonly cleanup = new Cleanup();

  constructor(ticketType: string, onCancel: () => void, onWelcome?: () => void) {
    const { id: visit, cleanup } = this;
    this.channel = new Channel(ticketType, (message) => {
      if (message.type === 'cancel') onCancel();
      else if (message.type === 'welcome' && message.visit === visit) {
        this.effects = message.effects;
        onWelcome?.();
      }
    });
    cleanup.add(this.channel.close);
    cleanup.on(window, ['pagehide'], () => this.part('close'));
    this.channel.post({ type: 'enter', visit });
  }

  dropped(effect: Effect): void {
    this.channel.post({ type: 'drop', visit: this.id, secret: this.secret, effect });
  }

  end({ result, error, reply: value }: Pick<Outcome, 'result' | 'error' | 'reply'>): void {
    const cause = result === 'error' ? messageOf(error) : '';
    const reply = encodeReply(value, console.error);
    const { id: visit, secret } = this;
    this.channel.post({ type: 'end', visit, secret, result, cause, ...(reply && { reply }) });
    this.cleanup.run();
  }

  /** `leave` says that this window has no part in the drop. `close` says that it cannot tell. */
  part(type: 'leave' | 'close'): void {
    this.channel.post({ type, visit: this.id });
    this.cleanup.run();
  }
}
