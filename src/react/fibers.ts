// React has no public way to give a root a parent, and a hook cannot render a portal. So context is
// read from React's tree of fibers, through fields that have been the same since React 17. Where they
// are missing, as in Preact, no context is found.

interface Fiber {
  readonly tag: number;
  readonly type: unknown;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
  readonly memoizedProps: { readonly value?: unknown };
  readonly stateNode: { readonly current?: Fiber } | null;
}

/** A context's provider, and the value that it gives. */
export interface Provided {
  readonly type: unknown;
  readonly value: unknown;
}

const PROVIDER_TAG = 10;

/** The fiber of an element, or of the nearest around it that React made. */
function fiberOf(element: Element | null): Fiber | undefined {
  if (!element) return undefined;
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
  return key ? Reflect.get(element, key) : fiberOf(element.parentElement);
}

/** React keeps two copies of a fiber, and only the way down from the root finds the one in use. */
function currentChild(parent: Fiber, either: Fiber): Fiber | null {
  let { child } = parent;
  while (child && child !== either && child !== either.alternate) child = child.sibling;
  return child;
}

/** What is provided to an element, outermost first. `undefined` if it is in no React tree. */
export function providedTo(element: Element): Provided[] | undefined {
  const path: Fiber[] = [];
  for (let fiber = fiberOf(element) ?? null; fiber; fiber = fiber.return) path.push(fiber);
  let current: Fiber | null | undefined = path.pop()?.stateNode?.current;
  if (!current) return undefined;

  const innermost = path.findIndex(({ tag }) => tag === PROVIDER_TAG);
  const provided: Provided[] = [];
  for (const fiber of innermost < 0 ? [] : path.slice(innermost).reverse()) {
    current = currentChild(current, fiber);
    if (!current) return undefined;
    const { tag, type, memoizedProps } = current;
    if (tag === PROVIDER_TAG) provided.push({ type, value: memoizedProps.value });
  }
  return provided;
}
