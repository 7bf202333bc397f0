import { type DropEffect, type Effect, readAnswer } from '../protocol/effects';
import { distance, type Point } from '../protocol/geometry';
import type { Place } from '../protocol/place';
import { attempt } from './attempt';
import type { Drag } from './drag';
import { type PointerInput, type Position, samePoint } from './input';
import { currentTarget, type LocatedMatch, termsOf } from './matching';
import type { HoverInfo, TargetOptions } from './options';
import type { Entry } from './registry';

const DEFAULT_DWELL_TIME = 700;
/** A hand is never quite still. Moves up to this far from the resting point do not count. */
const DWELL_TOLERANCE = 4;

/** A drag in hand: asks where it is, and runs the hover callbacks that the chart calls for. */
export class Hover {
  /** The pointer that the drag belongs to, if it belongs to one. */
  pointerId: number | undefined;
  /** The effect that the host asks for in place of the keys. */
  requested: Effect | null = null;
  private position: Position | undefined;
  /** The target that the chart was last told of. */
  private found: LocatedMatch | undefined;
  /** The target that has had its `onEnter`, and is owed an `onLeave` or an `onDrop`. */
  private entered: LocatedMatch | undefined;
  private isStale = false;
  /** The changes now coming in were made in answer to a change. */
  private isEchoing = false;
  private dwell: { readonly at: Point; readonly stop: () => void } | undefined;

  constructor(private readonly drag: Drag) {}

  moveTo(position: Position): void {
    this.position = position;
    this.ask();
  }

  /** Puts the question to the chart, and so to the target, and tells everyone what changed. */
  ask(onlyIfChanged = false): void {
    const { drag, position } = this;
    if (!position || !drag.isInHand) return;
    const { environment, source, context: before } = drag;
    this.isStale = false;
    const requested =
      this.requested ??
      drag.guard(() => environment.keymapOf(source.options).effect(environment.modifiers));
    const found = currentTarget(drag, position);
    this.found = found;
    const terms = found ? termsOf(found) : null;
    if (onlyIfChanged && JSON.stringify(terms) === JSON.stringify(before.target)) return;
    drag.send({ type: 'drag.move', target: terms, requested: requested ?? null });
    const { target, effect } = drag.context;
    const isSame = target?.id === before.target?.id && effect === before.effect;
    if (!drag.isInHand) return;
    if (isSame && target?.format === before.target?.format) drag.publishDetails();
    else drag.publish();
    if (isSame) return;
    const { dragId, sourceId, formats, peek } = drag.info;
    const targetId = target?.id ?? null;
    drag.guard(() =>
      source.options.onFeedback?.({ dragId, sourceId, formats, peek, targetId, effect }),
    );
  }

  /** A target was added, changed or removed. Changes made in one step share one question. */
  noteChange(entry: Entry<TargetOptions>): void {
    const { id } = entry.options;
    const { queue, targets } = this.drag.environment;
    if (this.position?.chain?.every((hit) => hit.id !== id)) return;
    if (entry === this.entered?.entry && !targets.entries.has(id)) {
      // At once, before another target can take its id and pass for it.
      queue.runNow(() => this.ask());
    } else if (!this.isStale) {
      this.isStale = true;
      const isEcho = this.isEchoing;
      queue.run(() => {
        if (!this.isStale) return;
        // An `onOver` that updates its own target would otherwise be asked again for ever.
        this.ask(isEcho);
        this.isEchoing = true;
        queue.run(() => {
          this.isEchoing = false;
        });
      });
    }
  }

  release(at: PointerInput | undefined, keysChanged: boolean): void {
    if (at && !(this.position && samePoint(this.position, at))) this.moveTo(at);
    else if (keysChanged || this.isStale) this.ask();
    this.drag.send({ type: 'drag.release' });
  }

  enterTarget(): void {
    const options = this.found?.entry.options;
    this.question(options?.onEnter ?? options?.onOver);
  }

  overTarget(): void {
    this.question(this.found?.entry.options.onOver);
  }

  dwellOnTarget(): void {
    const { entered, drag } = this;
    drag.guard(() => entered?.entry.options.onDwell?.(this.describe(drag.context.effect)));
  }

  leaveTarget(): void {
    const left = this.entered && this.handOver();
    this.drag.guard(() => left?.entry.options.onLeave?.(left.info));
  }

  /** Closes the visit to the entered target, and returns that target. */
  handOver(): LocatedMatch {
    const entered = this.entered as LocatedMatch;
    this.entered = undefined;
    this.stopDwell();
    return entered;
  }

  /** The ids of the targets that the current one lies in. */
  ancestors(): readonly string[] {
    const { found, position, drag } = this;
    if (!found) return [];
    const { id, parent, getAncestors } = found.entry.options;
    if (getAncestors) return attempt(() => getAncestors(id), drag.environment.report) ?? [];
    const hits = found.chain.map((hit) => hit.id);
    if (!position?.isNamed) return hits.slice(hits.indexOf(id) + 1);
    const parents: string[] = [];
    const { entries } = drag.environment.targets;
    for (let next = parent; next; next = entries.get(next)?.options.parent) parents.push(next);
    return parents;
  }

  private describe(effect: DropEffect): HoverInfo {
    const { info, x, y } = this.entered as LocatedMatch;
    const { dragId, sourceId, formats, peek, targetId, format } = info;
    const open = this.drag.context.open.slice();
    const requestedPlace = this.position?.place;
    // Field by field: a spread with more fields after it would double the cost of a move.
    return {
      dragId,
      sourceId,
      formats,
      peek,
      targetId,
      format,
      x,
      y,
      effect,
      open,
      requestedPlace,
    };
  }

  private question(callback: TargetOptions['onOver']): void {
    const { drag } = this;
    const { suggested, answer: standing, place: formerPlace } = drag.context;
    const standingPlace = formerPlace ?? undefined;
    this.entered = this.found as LocatedMatch;
    this.watchForDwell(this.entered);
    const answer = readAnswer(callback && drag.guard(() => callback(this.describe(suggested))));
    const place = this.askForPlace(standingPlace);
    if (answer === standing && place === standingPlace) return;
    drag.send({ type: 'target.answer', answer, ...(place && { place }) });
  }

  /** A plain copy of the place that the target states, or `standing` if it is the same. */
  private askForPlace(standing: Place | undefined): Place | undefined {
    const getPlace = this.entered?.entry.options.getPlace;
    if (!getPlace) return undefined;
    return this.drag.guard(() => {
      const json = JSON.stringify(
        getPlace(this.describe(this.drag.context.suggested)) ?? undefined,
      );
      return json === JSON.stringify(standing) ? standing : json && JSON.parse(json);
    });
  }

  private watchForDwell(at: LocatedMatch): void {
    const { onDwell, dwellTime = DEFAULT_DWELL_TIME } = at.entry.options;
    if (onDwell && this.dwell && distance(this.dwell.at, at) <= DWELL_TOLERANCE) return;
    this.stopDwell();
    if (!onDwell) return;
    const { drag } = this;
    const stop = drag.environment.later(dwellTime, () => drag.send({ type: 'target.dwell' }));
    this.dwell = { at, stop };
  }

  private stopDwell(): void {
    this.dwell?.stop();
    this.dwell = undefined;
  }
}
