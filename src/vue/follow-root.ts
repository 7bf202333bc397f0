import type { ComponentPublicInstance } from 'vue';

interface Watch {
  readonly observer: MutationObserver;
  readonly listeners: Set<() => void>;
}

/** One observer for each parent, since one for each of its rows would take quadratic time. */
const watches = /* @__PURE__ */ new WeakMap<Node, Watch>();

function watchChildren(parent: Node, listener: () => void): () => void {
  let watch = watches.get(parent);
  if (!watch) {
    const listeners = new Set<() => void>();
    const observer = new MutationObserver(() => {
      for (const each of [...listeners]) if (listeners.has(each)) each();
    });
    observer.observe(parent, { childList: true });
    watch = { observer, listeners };
    watches.set(parent, watch);
  }
  const { observer, listeners } = watch;
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    observer.disconnect();
    watches.delete(parent);
  };
}

/**
 * Gives a component's root element, now and when it may have changed. Returns a function that stops.
 * Vue calls no `:ref` when a component swaps its root, or when the one at its root does.
 */
export function followRoot(
  component: ComponentPublicInstance,
  listener: (root: Element | null) => void,
): () => void {
  let parent: Node | null = null;
  let stopWatching: (() => void) | undefined;
  function look(): void {
    const root: Node | null = component.$el;
    // `Suspense` and `KeepAlive` move it between parents.
    if (root?.parentNode !== parent) {
      stopWatching?.();
      parent = root?.parentNode ?? null;
      stopWatching = parent ? watchChildren(parent, look) : undefined;
    }
    // A comment stands for a root that is not rendered.
    listener(!root || root.nodeType === root.COMMENT_NODE ? null : (root as Element));
  }
  look();
  return () => stopWatching?.();
}
