import { Cleanup } from '../dom/page/cleanup';
import { type DropEffect, type Effect, isEffect } from '../protocol/effects';
import { DEFAULT_TIMEOUT } from '../protocol/limits';
import type { Result } from '../protocol/outcome';
import { Channel, type Message } from './channel';
import type { Setting } from './setting';

/**
 * How long a drag that seems to have come to nothing waits for word that it has not. On X11,
 * Chromium's `dragend` says `none` after any drop in another of its windows.
 */
const GRACE = 1000;

export interface Word {
  readonly result: Result;
  readonly error?: Error;
  /** What the other window's receiver handed back, as JSON. */
  readonly reply?: string;
}

/** What a verdict needs of its drag. */
interface Case {
  readonly ticketType: string;
  readonly secret: string;
  readonly effects: readonly Effect[];
  readonly trustsForeignMove: () => boolean;
  /** The drag is out of the user's hand. Called once, and before the word is given. */
  readonly release: (effect: DropEffect) => void;
}

const failure = (why: string): Word => ({ result: 'error', error: new Error(`dragchart: ${why}`) });

/**
 * Finds out, for a source, what became of a drag that left its page.
 *
 * A window of ours tells the browser `move` only after we have welcomed it, so we know of it by
 * then. Hence `dragend` speaks for a foreign target only if every such window has said that the drag
 * left it. Otherwise we wait for that window, whichever of the two we hear first.
 */
export class Verdict {
  readonly word: Promise<Word>;
  /** The drag has been over another window of ours. */
  hasVisited = false;
  private give!: (word: Word) => void;
  private readonly channel: Channel;
  private readonly cleanup = new Cleanup();
  /** The visits that the drag has not left. */
  private readonly visits = new Set<string>();
  /** The visit that has shown the secret. */
  private taker: string | undefined;
  /** The `dropEffect` of `dragend`. */
  private hearsay: DropEffect | undefined;
  /** A window went without saying that the drag had left it, so the hearsay may be its. */
  private isInDoubt = false;
  private isReleased = false;
  private isCalledOff = false;
  private isTaken = false;

  constructor(
    private readonly setting: Setting,
    private readonly drag: Case,
  ) {
    this.word = new Promise((resolve) => {
      this.give = (word) => {
        this.isTaken = isEffect(word.result);
        resolve(word);
      };
    });
    this.channel = new Channel(drag.ticketType, (message) => this.hear(message));
    this.cleanup.add(this.channel.close);
  }

  /** The browser's drag has ended. */
  hearBrowser(effect: DropEffect): void {
    this.hearsay = effect;
    if (effect !== 'none') this.release(effect);
    else this.giveUpSoon();
    this.weighHearsay();
  }

  giveUpSoon(): void {
    if (!this.isReleased) this.cleanup.add(this.setting.later(GRACE, () => this.release('none')));
  }

  /** Asks the other window to stop. Its receiver, if that has been called, has the last word. */
  cancel(): void {
    // The browser has said `copy` for a window that we never heard from. Let that one finish.
    if (this.isTaken) return;
    this.isCalledOff = true;
    this.channel.post({ type: 'cancel' });
  }

  close(): void {
    this.isReleased = true;
    this.cleanup.run();
  }

  private hear(message: Message): void {
    const { drag, visits, taker } = this;
    if (message.type === 'cancel' || (taker && message.visit !== taker)) return;
    const { visit } = message;
    if (message.type === 'enter' && this.isCalledOff) this.cancel();
    else if (message.type === 'enter' && !this.isReleased) {
      visits.add(visit);
      this.hasVisited = true;
      this.channel.post({ type: 'welcome', visit, effects: drag.effects });
    } else if (message.type === 'leave' && visits.delete(visit)) {
      this.weighHearsay();
    } else if (message.type === 'close' && (visits.delete(visit) || taker)) {
      this.isInDoubt = true;
      if (this.isReleased)
        this.give(failure('the other window closed before it confirmed the drop.'));
      else this.weighHearsay();
    } else if ('secret' in message && message.secret === drag.secret) {
      this.taker = visit;
      if (message.type === 'drop') this.release(message.effect);
      else if (message.type === 'end') this.conclude(message.result, message.cause, message.reply);
    }
  }

  private conclude(result: Result, cause: string, reply?: string): void {
    this.release(this.drag.effects.find((effect) => effect === result) ?? 'move');
    this.give(
      result === 'error'
        ? failure(`the drop failed in the other window: ${cause}`)
        : { result, reply },
    );
  }

  private weighHearsay(): void {
    const { hearsay } = this;
    if (!hearsay || this.taker || this.visits.size) return;
    const isBelieved = hearsay !== 'move' || (!this.isInDoubt && this.drag.trustsForeignMove());
    this.release(hearsay);
    this.give({ result: isBelieved ? hearsay : 'copy' });
  }

  private release(effect: DropEffect): void {
    if (this.isReleased) return;
    this.isReleased = true;
    const { timeout = DEFAULT_TIMEOUT } = this.setting.options;
    const why = `the other window did not confirm the drop in ${timeout} ms. Raise timeout if its receiver needs longer.`;
    this.cleanup.add(this.setting.later(timeout, () => this.give(failure(why))));
    this.drag.release(effect);
  }
}
