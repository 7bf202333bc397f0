import type { DragAdapter, StepName } from './adapter';
import { messageOf, numbered, stepThrew } from './failure';
import type { Model, Stop } from './model';
import { describeMove, type Move } from './moves';

/** How many shorter paths are tried after a failure. Each costs a `setup`. */
const MAX_RERUNS = 20;

interface Failure {
  /** Up to and including the step that failed. */
  readonly path: readonly Stop[];
  readonly cause: unknown;
  /** The step that threw, if it was not the check. */
  readonly thrower: StepName | undefined;
}

export const describePath = (path: readonly Stop[]): string[] =>
  path.map(({ move }) => describeMove(move as Move));

async function tryPath<App>(
  adapter: DragAdapter<App>,
  model: Model,
  path: readonly Stop[],
): Promise<Failure | undefined> {
  const app = (await adapter.setup?.()) as App;
  let made = 0;
  let thrower: StepName | undefined;
  try {
    await adapter.check?.(app, model.start.expected);
    for (const { move, expected } of path) {
      const { type, value } = move as Move;
      made++;
      thrower = type;
      await adapter[type]?.(app, value as never);
      thrower = undefined;
      await adapter.check?.(app, expected);
    }
  } catch (cause) {
    // A teardown that trips over the broken app must not hide what broke it.
    await Promise.allSettled([(async () => adapter.teardown?.(app))()]);
    return { path: path.slice(0, made), cause, thrower };
  }
  await adapter.teardown?.(app);
  return undefined;
}

const endsAlike = ({ expected: one }: Stop, { expected: other }: Stop): boolean =>
  one.state === other.state && one.result === other.result;

/** The ways to the same last step and state that leave out some steps, the shortest first. */
function shortcuts(model: Model, path: readonly Stop[]): Stop[][] {
  const last = path.at(-1);
  if (!last) return [];
  const extend = (way: Stop[], { move }: Stop): Stop[][] => {
    const next = model.follow(way.at(-1) ?? model.start, move as Move);
    return next ? [[...way, next]] : [];
  };
  let ways: Stop[][] = [[]];
  for (const stop of path.slice(0, -1)) ways = ways.flatMap((way) => [way, ...extend(way, stop)]);
  const shorter = ways
    .flatMap((way) => extend(way, last))
    .filter((way) => way.length < path.length && endsAlike(way.at(-1) as Stop, last));
  return [...new Map(shorter.map((way) => [describePath(way).join(), way])).values()].sort(
    (one, other) => one.length - other.length,
  );
}

async function shrink<App>(adapter: DragAdapter<App>, model: Model, failure: Failure) {
  // Without a setup there is no fresh app to try again on.
  if (!adapter.setup) return failure;
  for (const way of shortcuts(model, failure.path).slice(0, MAX_RERUNS)) {
    const again = await tryPath(adapter, model, way).catch(() => undefined);
    if (again?.path.length === way.length && again.thrower === failure.thrower) return again;
  }
  return failure;
}

/** Runs one case. If it fails, throws with the fewest of its steps that fail too. */
export async function runPath<App>(
  adapter: DragAdapter<App>,
  model: Model,
  whole: readonly Stop[],
): Promise<void> {
  const failure = await tryPath(adapter, model, whole);
  if (!failure) return;
  const { path, cause, thrower } = await shrink(adapter, model, failure);
  if (thrower) throw stepThrew(thrower, describePath(path), cause);
  const lines = [
    path.length
      ? 'dragchart: the app and the chart disagree. The shortest steps that show it:'
      : 'dragchart: the app and the chart disagree before the first step.',
    ...numbered(describePath(path)),
    `The chart expects ${JSON.stringify((path.at(-1) ?? model.start).expected)}`,
    `The adapter threw: ${messageOf(cause)}`,
  ];
  throw new Error(lines.join('\n'), { cause });
}
