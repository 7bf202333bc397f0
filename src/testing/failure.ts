export const numbered = (steps: readonly string[]): string[] =>
  steps.map((step, index) => `  ${index + 1}. ${step}`);

export const messageOf = (cause: unknown): string =>
  (cause as Error | undefined)?.message ?? String(cause);

/** For a function of the adapter that could not do its work, which says nothing of the chart. */
export function stepThrew(name: string, steps: readonly string[], cause: unknown): Error {
  const headline = `dragchart: the adapter's ${name} threw: ${messageOf(cause)}`;
  return new Error([headline, ...numbered(steps)].join('\n'), { cause });
}
