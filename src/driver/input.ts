import type { Point } from '../protocol/geometry';
import type { Modifiers } from '../protocol/keymaps';
import type { Place } from '../protocol/place';

/** A target under the pointer, found by the host. `x` and `y` are local to the target. */
export interface Hit extends Point {
  readonly id: string;
}

/** Where a pointer is, in scene coordinates. */
export interface PointerInput extends Point {
  /** Tells several pointers apart. Input without one counts as the dragging pointer's. */
  readonly pointerId?: number;
  /** The targets under the pointer, innermost first. Default: found from the registered rects. */
  readonly chain?: readonly Hit[];
  /** All the keys now held, as for `setModifiers`. Default: unchanged. */
  readonly modifiers?: Modifiers;
}

/** Where a drag is: where a pointer took it, or where `moveTo` put it. */
export interface Position extends PointerInput {
  /** Its target was named outright, so its chain lacks the targets around that one. */
  readonly isNamed?: boolean;
  readonly place?: Place | undefined;
}

/** A pointer going down. */
export interface PressInput extends PointerInput {
  /** Default: found from the sources' rects. */
  readonly sourceId?: string;
  /** `touch` lifts after a hold, and any other by moving. Default `mouse`. */
  readonly pointerType?: string;
  /** Numbered as in the DOM. Default 0, the primary button. */
  readonly button?: number;
}

/** Whether two inputs are at one point, over the same things. */
export function samePoint(a: PointerInput, b: PointerInput): boolean {
  if (a.x !== b.x || a.y !== b.y) return false;
  return !b.chain || JSON.stringify(a.chain) === JSON.stringify(b.chain);
}

/** Whether input comes from the pointer that owns a press or a drag. */
export function isFrom(owner: number | undefined, input?: { pointerId?: number }): boolean {
  return owner === undefined || (input?.pointerId ?? owner) === owner;
}
