import { Cleanup } from '../page/cleanup';
import { Deadline } from '../page/deadline';
import { isDialog } from '../page/modal';
import { lineage } from '../page/tree';
import { hiddenDiv } from './hidden';
import { english, type Messages, optionalMessage } from './messages';

/** A live region that is filled as it appears is not read, and a moving pointer would babble. */
const PATIENCE = 120;

/** One live region, which reads out what is said together as one message. */
export class Announcer {
  /** The messages that the user has replaced. */
  given: Partial<Messages> = {};
  private readonly cleanup = new Cleanup();
  private region: HTMLElement | undefined;
  private isNew = false;
  private readonly deadline = new Deadline(() => this.speak());
  /** What is still to be said, by kind. A later message replaces an earlier one of its kind. */
  private readonly unsaid = new Map<string, () => string>();

  constructor(messages: Partial<Messages> | undefined) {
    this.setMessages(messages);
  }

  setMessages(messages: Partial<Messages> | undefined): void {
    this.given = { ...messages };
  }

  /** How to lift a source, with its own key if it has one. */
  instructions(key = 'Space'): string {
    const { given } = this;
    const liftWith = optionalMessage(given, english, 'liftWith', 'instructions');
    if (liftWith && !/^( |space)$/i.test(key)) return liftWith(key);
    return given.instructions ?? english.instructions;
  }

  /** What the keys do during a drag. */
  keys(hasEffects: boolean): string {
    const { given } = this;
    const keys = optionalMessage(given, english, 'keys', 'instructions') ?? given.instructions;
    const standIn = given.keys === undefined ? 'instructions' : 'keys';
    const effectKeys = hasEffects && optionalMessage(given, english, 'effectKeys', standIn);
    return [keys, effectKeys].filter(Boolean).join(' ');
  }

  /** Marks an element as being in the messages' language. Users' own are in the page's. */
  setLanguage(element: HTMLElement): void {
    const lang = this.given.lang ?? (Object.keys(this.given).length ? '' : english.lang);
    if (lang) element.lang = lang;
    else element.removeAttribute('lang');
  }

  /** Puts the region where it will be heard: a modal dialog silences all outside it. */
  prepare(near: Element): void {
    const parent = lineage(near).find(isDialog) ?? near.ownerDocument.body;
    const { region } = this;
    if (region?.parentNode === parent && !region.inert && !region.ariaHidden) return;
    this.cleanup.run();
    this.region = hiddenDiv(parent, this.cleanup);
    this.region.setAttribute('role', 'status');
    this.region.setAttribute('aria-live', 'assertive');
    this.setLanguage(this.region);
    this.isNew = true;
    this.cleanup.after(PATIENCE, () => {
      this.isNew = false;
    });
  }

  /** The message is made when it is due, so one that is replaced costs nothing. */
  say(kind: string, message: () => string, isUrgent: boolean): void {
    this.unsaid.delete(kind);
    this.unsaid.set(kind, message);
    this.deadline.set(isUrgent && !this.isNew ? 0 : PATIENCE);
  }

  stop(): void {
    this.deadline.stop();
    this.unsaid.clear();
    this.cleanup.run();
    this.region = undefined;
  }

  private speak(): void {
    const messages = [...this.unsaid.values()];
    this.unsaid.clear();
    const text = messages
      .map((message) => message())
      .filter(Boolean)
      .join(' ');
    if (!text || !this.region) return;
    this.setLanguage(this.region);
    // The same text again is no change, and would not be read.
    this.region.textContent = this.region.textContent === text ? `${text}\u00a0` : text;
  }
}
