const CLAIMS = ['stopPropagation', 'stopImmediatePropagation', 'preventDefault'] as const;

/** What React keeps on a node, under a name that ends differently in each copy of React. */
function reactField(node: object | null, prefix: string): unknown {
  return Object.entries(node ?? {}).find(([name]) => name.startsWith(prefix))?.[1];
}

function hasReactHandler(element: Element): boolean {
  const props = reactField(element, '__reactProps') as { onPointerDown?: unknown } | undefined;
  return !!props?.onPointerDown;
}

/**
 * Tells when a handler of one of some elements stops or prevents a `pointerdown` that has bubbled
 * past them already. Frameworks run such handlers from one listener at the root. To see whether the
 * event gets to the window would not do, as a handler further out may stop it too.
 */
export function onDelegatedClaim(
  event: PointerEvent,
  elements: readonly Element[],
  onClaim: () => void,
): void {
  for (const name of elements.length ? CLAIMS : []) {
    const original = event[name];
    event[name] = () => {
      const { currentTarget } = event;
      original.call(event);
      // Svelte and Solid set `currentTarget` for each handler. React does so on an event of its own.
      const isTheirs = reactField(currentTarget, '_reactListening')
        ? elements.some(hasReactHandler)
        : elements.includes(currentTarget as Element);
      if (isTheirs) onClaim();
    };
  }
}
