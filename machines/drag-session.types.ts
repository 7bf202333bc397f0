import type { DropEffect, Effect } from '../src/protocol/effects';
import type { CancelReason, Outcome, Reason, Result } from '../src/protocol/outcome';
import type { Place } from '../src/protocol/place';

/** The chart's five top-level states. */
export type DragState = 'idle' | 'dragging' | 'over-target' | 'dropping' | 'resolved';

/** The target under the pointer, with its terms. `x` and `y` are local to it. */
export interface HoveredTarget {
  readonly id: string;
  readonly format: string;
  readonly effects: readonly Effect[];
  readonly defaultEffect: Effect | null;
  readonly x: number;
  readonly y: number;
}

/** All that the chart knows of a drag. It is plain JSON. */
export interface DragSessionContext {
  readonly sourceId: string | null;
  readonly sourceEffects: readonly Effect[];
  readonly target: HoveredTarget | null;
  /** The effects that the source, the target and the held keys all allow. */
  readonly open: readonly Effect[];
  readonly suggested: DropEffect;
  /** The target's answer, which stands until it gives another. `null` takes the suggestion. */
  readonly answer: DropEffect | null;
  /** Where in the target the drop would land, if the target has said. It stands as its answer does. */
  readonly place?: Place | null;
  /** What a release would do now. Once resolved, what it did. */
  readonly effect: DropEffect;
  /** What the receiver has reported in place of the effect. */
  readonly reported: Result | null;
  readonly reason: Reason | null;
}

/** What the chart can be told. Every event is plain JSON. */
export type DragSessionEvent =
  | { type: 'drag.start'; sourceId: string; effects: readonly Effect[] }
  /** The pointer, the keys or the targets have changed. `requested` is what the keys ask for. */
  | { type: 'drag.move'; target: HoveredTarget | null; requested: Effect | null }
  | { type: 'drag.release' }
  | { type: 'drag.cancel'; reason: CancelReason }
  /** One of the user's callbacks threw or rejected. */
  | { type: 'drag.fail' }
  | { type: 'target.answer'; answer: DropEffect | null; place?: Place }
  | { type: 'target.dwell' }
  | { type: 'drop.approve' }
  | { type: 'drop.veto' }
  | { type: 'drop.timeout' }
  | { type: 'offer.ready' }
  | { type: 'receiver.report'; result: Result }
  /** The receiver has returned. It `declined` if it gave `false`. */
  | { type: 'receiver.done'; declined?: boolean }
  | { type: 'driver.destroy' };

/** The actions that ask the chart's driver to do something. */
export const COMMANDS = [
  'startSource',
  'enterTarget',
  'overTarget',
  'dwellOnTarget',
  'leaveTarget',
  'askForVeto',
  'renderOffer',
  'callReceiver',
  'abortDrop',
  'endSource',
] as const;

/** What an actor of the chart emits. */
export interface DragSessionCommand {
  readonly type: (typeof COMMANDS)[number];
  /** The target that it concerns, if there is one. */
  readonly targetId?: string | undefined;
}

/** An outcome, as far as the chart knows it: without the values that stay in the driver. */
export type DragSessionOutput = Omit<Outcome, 'error' | 'reply'>;
