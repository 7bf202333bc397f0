import type { HoveredTarget } from '../../machines/drag-session.types';
import { ALL_EFFECTS, openEffects } from '../protocol/effects';
import { type Acceptance, forFormat, type TargetInfo } from '../protocol/exchange';
import type { Point } from '../protocol/geometry';
import { attempt } from './attempt';
import type { Drag } from './drag';
import type { Hit, PointerInput } from './input';
import type { TargetOptions } from './options';
import type { Entry } from './registry';
import { stackAt } from './stacking';

/** A target that would take the drag, and the format that they share. */
interface Match {
  readonly entry: Entry<TargetOptions>;
  readonly acceptance: Acceptance;
  readonly info: TargetInfo;
}

export interface LocatedMatch extends Match, Point {
  /** The targets under the pointer, this one among them. */
  readonly chain: readonly Hit[];
}

function match(
  drag: Drag,
  entry: Entry<TargetOptions> | undefined,
  guard: (run: () => unknown) => unknown,
): Match | undefined {
  if (!entry) return undefined;
  const { id: targetId, accepts, canAccept } = entry.options;
  const acceptance = accepts.find(({ format }) => forFormat(drag.offers, format.name));
  if (!acceptance) return undefined;
  const { dragId, sourceId, formats, peek } = drag.info;
  const info = { dragId, sourceId, formats, peek, targetId, format: acceptance.format };
  if (canAccept && guard(() => canAccept(info)) === false) return undefined;
  return { entry, acceptance, info };
}

/** The innermost target under the pointer that would take the drag. */
export function currentTarget(drag: Drag, pointer: PointerInput): LocatedMatch | undefined {
  const { targets } = drag.environment;
  const chain =
    pointer.chain ??
    stackAt(targets, pointer).map(({ options: { id, rect } }) => ({
      id,
      x: pointer.x - (rect?.x ?? 0),
      y: pointer.y - (rect?.y ?? 0),
    }));
  for (const { id, x, y } of chain) {
    const found = match(drag, targets.entries.get(id), (run) => drag.guard(run));
    if (found)
      return { entry: found.entry, acceptance: found.acceptance, info: found.info, x, y, chain };
  }
  return undefined;
}

/** A match as the chart hears of it. */
export function termsOf({ entry, info, x, y }: LocatedMatch): HoveredTarget {
  const { id, effects = ALL_EFFECTS, defaultEffect = null } = entry.options;
  return { id, format: info.format.name, effects, defaultEffect, x, y };
}

export function acceptingTargets(drag: Drag, among?: Iterable<string>): string[] {
  const { entries } = drag.environment.targets;
  const guard = (run: () => unknown): unknown =>
    attempt(
      () => run() ?? true,
      (error) => drag.failLater(error),
    ) ?? false;
  return [...(among ?? entries.keys())].filter((id) => {
    const entry = entries.get(id);
    const effects = entry?.options.effects ?? ALL_EFFECTS;
    return (
      openEffects(drag.context.sourceEffects, effects, null).length > 0 && match(drag, entry, guard)
    );
  });
}
