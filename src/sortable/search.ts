/** The first of some sorted things that passes a test, or their count. */
export function firstIndex<T>(
  sorted: readonly T[],
  test: (value: T, index: number) => boolean,
): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle] as T, middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
