import { type DomHost, defaultHost, newId } from '../dom/internal';
import type { Registration } from '../driver/options';
import { claim } from './claims';
import { StandingAnswer } from './standing-answer';
import type { Bound, Framework, Given, Kind } from './types';

type Callback = (...args: unknown[]) => unknown;

/** The predicates whose answer stands until they are asked again. */
const STANDING_QUESTIONS = ['canAccept', 'canDrop', 'canDropOn'];

/** Has each receiver called through `run`. What is no acceptance is left for the driver to refuse. */
function receivingThrough(
  run: (callback: () => unknown) => unknown,
  accepts: unknown[],
): unknown[] {
  return accepts.map((acceptance) => {
    const { receive, ...rest } = (acceptance ?? {}) as { receive?: Callback };
    if (typeof receive !== 'function') return acceptance;
    return { ...rest, receive: (...args: unknown[]) => run(() => receive(...args)) };
  });
}

/**
 * One id on one host. Its state and its callbacks outlast any element, so a component may swap its
 * element, or render none, in the middle of a drag.
 */
export class Connection<Options extends Bound, State extends object, View> {
  private readonly host: DomHost;
  private readonly id: string;
  private readonly scope: { sourceId: string; details: true };
  private readonly unsubscribe: () => void;
  private readonly answer: StandingAnswer | undefined;
  private element: Element | undefined;
  private registration: Registration<Options> | undefined;
  private letGo: (() => void) | undefined;

  constructor(
    private readonly kind: Kind<Options, State>,
    private readonly framework: Framework<State, View>,
    public options: Given<Options, View>,
    private readonly show: (state: State) => void,
  ) {
    this.host = options.host ?? defaultHost();
    this.id = options.id ?? newId(kind.name);
    const { driver } = this.host;
    this.scope = { [`${kind.role}Id`]: this.id, details: true } as typeof this.scope;
    this.unsubscribe = driver.subscribe((state) => show(state as State), this.scope);
    const askAgain = (): void => this.registration?.update(this.prepared());
    this.answer = framework.track && new StandingAnswer(driver, framework.track, askAgain);
  }

  set(element: Element | undefined, options: Given<Options, View>): void {
    const former = this.options;
    this.options = options;
    // With no claim, its last options were refused, and these may do better.
    if (element !== this.element || !this.letGo) this.moveTo(element);
    else if (this.registration) {
      // An option that is no longer given goes back to its default.
      const cleared = Object.keys(this.prepared(former)).map((name) => [name, undefined]);
      this.registration.update({ ...Object.fromEntries(cleared), ...this.prepared() });
    }
    this.show(this.host.driver.getSnapshot(this.scope) as State);
  }

  close(): void {
    this.unsubscribe();
    this.moveTo(undefined);
  }

  private moveTo(element: Element | undefined): void {
    const { host, kind, id, registration, letGo } = this;
    this.element = element;
    this.registration = this.letGo = undefined;
    this.answer?.stop();
    registration?.remove();
    letGo?.();
    if (!element) return;
    this.letGo = claim(host, kind.role, id, () => {
      this.registration = kind.register(host, element, this.prepared());
    });
  }

  /** The options in the terms of the host. */
  private prepared({ renderPreview, ...given } = this.options): Options {
    const options: Record<string, unknown> = { ...given, id: this.id };
    const { element, framework } = this;
    const { run = (callback) => callback() } = framework;
    const latest = (name: string): Callback | undefined =>
      this.options[name as keyof Options] as Callback | undefined;
    for (const [name, value] of Object.entries(options)) {
      if (typeof value !== 'function') continue;
      if (STANDING_QUESTIONS.includes(name)) {
        options[name] = this.answer?.watching(value as Callback) ?? value;
      } else if (name.startsWith('on')) {
        // A drag goes on calling a registration that has been removed.
        options[name] = (...args: unknown[]) => run(() => latest(name)?.(...args));
      }
    }
    if (framework.run && Array.isArray(options.accepts)) {
      options.accepts = receivingThrough(run, options.accepts);
    }
    if (renderPreview && element) {
      options.preview = (container: HTMLElement, ...args: never[]): unknown =>
        framework.mountPreview(() => renderPreview(...args), container, element);
    }
    return options as Options;
  }
}
