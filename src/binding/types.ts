import type { DomHost } from '../dom/internal';
import type { Registration } from '../driver/options';

/** What every binding adds to the options of what it binds. */
export interface Bound {
  readonly id?: string;
  /** Default: the default host. */
  readonly host?: DomHost;
}

export interface Previewed<View, Args extends unknown[] = []> {
  /** A preview in the framework's own terms, in place of `preview`. */
  readonly renderPreview?: (...args: Args) => View;
}

/** The options as a component gives them. */
export type Given<Options, View> = Options & Previewed<View, never[]>;

/** Something that can be bound, such as a source, a target or a sortable list. */
export interface Kind<Options, State> {
  /** What a generated id begins with. */
  readonly name: string;
  /** What the driver knows its id as, and so whose snapshots are its state. */
  readonly role: 'source' | 'target';
  /** Its fields are the ones that a component can read. */
  readonly atRest: State;
  register(host: DomHost, element: Element, options: Options): Registration<Options>;
}

/** Runs a function now and when the state that it read changes. Returns a function that stops. */
export type Track = (read: () => void) => () => void;

/** What a binding needs of its framework. */
export interface Framework<State, View> {
  show(state: State, former: State): void;
  /** Puts the view for an element in a container, and returns a function that takes it out. */
  mountPreview(render: () => View, container: HTMLElement, element: Element): () => void;
  /** For a framework in which state can change with no new options. */
  readonly track?: Track;
  /** Runs a callback or a receiver, for a framework that must be told that state may have changed. */
  readonly run?: (callback: () => unknown) => unknown;
}
