/** Numbers that differ by less than this share have only been rounded on the way. */
const ROUNDING = 1e-12;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  return (
    typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= Math.abs(a) * ROUNDING
  );
}

/** The path to a part of a value that is another in each version than in the one before, if any. */
export function driftIn(versions: unknown[], seen = new Set<unknown>()): string[] | undefined {
  const values = versions.map((value) => (value instanceof Date ? value.getTime() : value));
  if (!values.every(isObject)) {
    // Objects are never the same, so one that takes the place of another kind says nothing.
    if (values.some(isObject)) return undefined;
    return values.slice(1).every((next, index) => !isSame(values[index], next)) ? [] : undefined;
  }
  // A codec may carry cycles, and more bytes than could be gone through one by one.
  if (seen.has(values[0]) || ArrayBuffer.isView(values[0])) return undefined;
  seen.add(values[0]);
  for (const key of Object.keys(values[0] as object)) {
    const path = driftIn(
      values.map((value) => value[key]),
      seen,
    );
    if (path) return [key, ...path];
  }
  return undefined;
}
