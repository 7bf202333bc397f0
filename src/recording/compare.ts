import type { RecordedDrag } from './recording';

/** A drag, and its index in the recording. */
export interface IndexedDrag {
  readonly drag: RecordedDrag;
  readonly index: number;
}

export function differs(
  { drag, index }: IndexedDrag,
  step: number,
  how: string,
  cause?: unknown,
): never {
  const where = `drag ${index + 1}, step ${step + 1} (${drag.steps[step]?.event.type})`;
  throw new Error(`dragchart: the replay differs at ${where}.\n${how}`, { cause });
}

/** JSON in which the order of keys, which tools change in a file, makes no difference. */
function inKeyOrder(root: object | null): string {
  return JSON.stringify(root, (_, value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}

export function compareStep(
  replaying: IndexedDrag,
  step: number,
  recorded: object | null,
  replayed: object | null,
  cause?: unknown,
): void {
  const [before, now] = [JSON.stringify(recorded), JSON.stringify(replayed)];
  if (inKeyOrder(recorded) === inKeyOrder(replayed)) return;
  differs(replaying, step, `  recorded: ${before}\n  replayed: ${now}`, cause);
}
