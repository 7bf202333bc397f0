// No browser tells what a counter stands at, so these count.

/** The value of a counter where an element begins. */
export function counterBefore(element: Element, name: string): number {
  const read = (of: Element, property: string, pseudo?: string): number => {
    const words = getComputedStyle(of, pseudo).getPropertyValue(`counter-${property}`).split(' ');
    return Number(words[words.indexOf(name) + 1]);
  };
  const step = (of: Element): number =>
    (read(of, 'increment') || 0) + (read(of, 'increment', '::before') || 0);
  /** What an element and its children add, as far as `element`. */
  const added = (of: Element): number => {
    let sum = step(of);
    for (const child of of.children) {
      if (child === element) break;
      if (child.getClientRects().length && Number.isNaN(read(child, 'reset'))) sum += added(child);
    }
    return sum;
  };
  const parent = element.parentElement;
  if (!parent) return 0;
  const reset = read(parent, 'reset');
  return (Number.isNaN(reset) ? counterBefore(parent, name) : reset) + added(parent);
}

/** The number of an item in its list. */
export function ordinalOf(item: Element): number {
  const { start = 1, reversed, children = [] } = (item.parentElement ?? {}) as HTMLOListElement;
  const step = reversed ? -1 : 1;
  let ordinal = (reversed && start === 1 ? children.length : start) - step;
  for (const child of children) {
    ordinal = (child as HTMLLIElement).value || ordinal + step;
    if (child === item) break;
  }
  return ordinal;
}
