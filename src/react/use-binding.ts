import {
  type ReactNode,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { Binding } from '../binding/binding';
import { withGetters } from '../binding/fields';
import type { Bound, Kind, Previewed } from '../binding/types';
import { mountPreview } from './mount-preview';
import { holdsSame, readRefs, type WithRefs } from './refs';

/** A state, and the `ref` for its element. Only fields that are read cause a render. */
export type Connected<State> = State & { readonly ref: (element: Element | null) => void };

// React 18 warns of layout effects on a server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

interface Applied<Options> {
  readonly element: Element | null;
  readonly options: Options;
  readonly elements: ReturnType<typeof readRefs>;
}

/** A binding as an external store. */
class Store<Options extends Bound, State extends object> {
  readonly binding: Binding<Options, State, ReactNode>;
  readonly fieldsRead = new Set<keyof State>();
  private element: Element | null = null;
  private applied: Applied<WithRefs<Options>> | undefined;
  private handleWatcher: MutationObserver | undefined;
  private version = 0;
  private listener: (() => void) | undefined;

  constructor(
    kind: Kind<Options, State>,
    public options: WithRefs<Options>,
  ) {
    const show = (state: State, former: State): void => {
      if ([...this.fieldsRead].every((field) => state[field] === former[field])) return;
      this.version++;
      this.listener?.();
    };
    this.binding = new Binding(kind, { show, mountPreview });
  }

  readonly getVersion = (): number => this.version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener;
    return () => {
      this.listener = undefined;
    };
  };

  readonly ref = (element: Element | null): void => {
    this.element = element;
    // A ref that is made at each render is detached and attached again in every commit.
    if (element) this.apply();
    else queueMicrotask(this.apply);
  };

  readonly apply = (): void => {
    const { element, options, applied } = this;
    const isSame = applied?.element === element && applied.options === options;
    if (isSame && holdsSame(options, applied.elements)) return;
    const elements = readRefs(options);
    this.applied = { element, options, elements };
    this.watchHandle('handle' in elements ? element : null);
    this.binding.set(element, { ...options, ...elements } as Options);
  };

  /** Reads the refs again, unless it has been disconnected meanwhile. */
  readonly refresh = (): void => {
    if (this.applied) this.apply();
  };

  /** StrictMode and Suspense may apply it again afterwards. */
  readonly disconnect = (): void => {
    this.applied = undefined;
    this.watchHandle(null);
    this.binding.disconnect();
  };

  /** A child may render another handle with no render of this component, and a ref tells nobody. */
  private watchHandle(element: Element | null): void {
    this.handleWatcher?.disconnect();
    if (!element) return;
    this.handleWatcher ??= new MutationObserver(this.refresh);
    this.handleWatcher.observe(element, { childList: true, subtree: true });
  }
}

export function useBinding<Options extends Bound, State extends object>(
  kind: Kind<Options, State>,
  options: WithRefs<Options> & Previewed<ReactNode, never[]>,
): Connected<State> {
  const [store] = useState(() => new Store<Options, State>(kind, options));
  useSyncExternalStore(store.subscribe, store.getVersion, store.getVersion);
  // This runs before refs are attached, and only for a render that is committed.
  useInsertionEffect(() => {
    store.options = options;
  });
  useCommitEffect(store.apply);
  useCommitEffect(() => store.disconnect, [store]);
  // The refs of ancestors and of later siblings are attached after this component's layout effects.
  useEffect(store.refresh);
  return withGetters({ ref: store.ref }, kind.atRest, (field) => {
    store.fieldsRead.add(field);
    return store.binding.state[field];
  });
}
