import type { Effect } from './effects';
import type { Format } from './formats';
import type { Point, Rect } from './geometry';
import { mistake } from './mistake';
import type { Result } from './outcome';
import type { Place } from './place';

/** What every callback is told about the drag. */
export interface DragInfo {
  readonly dragId: string;
  readonly sourceId: string;
  /** The formats on offer, in the source's order. */
  readonly formats: readonly Format[];
  /** The value offered in a format, if it was given outright. Lazy offers wait for the drop. */
  peek<T>(format: Format<T>): T | undefined;
}

/** The drag, and the target that it meets. */
export interface TargetInfo extends DragInfo {
  readonly targetId: string;
  /** The format that they share, as the target defined it. */
  readonly format: Format;
}

/** A release on a target. `x` and `y` are local to the target. */
export interface DropInfo extends TargetInfo, Point {
  readonly effect: Effect;
  /** Where in the target it lands, as the target's `getPlace` last gave it. */
  readonly place?: Place | undefined;
  /** Where the dragged thing was held, local to the target, if its source can tell. */
  readonly rect?: Rect | undefined;
  /** Aborts when the drop is cancelled or times out, or the driver is destroyed. */
  readonly signal: AbortSignal;
}

/** The drop, as its receiver sees it. */
export interface Drop extends DropInfo {
  /**
   * Says that the drop came to less than was agreed: `none`, `cancel`, `error` (with its cause),
   * or `copy` or `link` in place of `move`. Any other effect is ignored.
   */
  report(result: Result, cause?: unknown): void;
}

/** One format that a source can supply. Made by `offer`. */
export interface Offer {
  readonly format: Format;
  /** The value, or the function that renders it. */
  readonly value: unknown;
}

/** One format that a target takes, with its receiver. Made by `accept`. */
export interface Acceptance<Received extends Drop = Drop> {
  readonly format: Format;
  readonly receive: (value: never, drop: Received) => unknown;
}

function checkFormat(caller: string, format: Format): void {
  if (typeof format?.name !== 'string') {
    mistake(`${caller} needs a format first. Make one with defineFormat(name).`);
  }
}

/**
 * Offers data in one format. A function is called only if a target takes that format: once, at the
 * drop. It may be async.
 *
 * @example
 * offers: [offer(card, () => load(1)), offer(text, 'Buy milk')]
 */
export function offer<T>(
  format: Format<T>,
  value: NoInfer<T> | ((drop: DropInfo) => NoInfer<T> | PromiseLike<NoInfer<T>>),
): Offer {
  checkFormat('offer', format);
  return { format, value };
}

/**
 * Takes data in one format. A receiver that returns, or whose promise resolves, has taken the data,
 * unless it gives `false`.
 *
 * @example
 * accepts: [accept(card, async (value, drop) => save(value, drop.signal))]
 */
export function accept<T, Received extends Drop = Drop>(
  format: Format<T>,
  receiver: (value: NoInfer<T>, drop: Received) => unknown,
): Acceptance<Received> {
  checkFormat('accept', format);
  if (typeof receiver !== 'function') {
    mistake(`accept(${format.name}) needs a function that receives the value.`);
  }
  return { format, receive: receiver };
}

/** The offer or acceptance for a format's name. */
export function forFormat<T extends { readonly format: Format }>(
  list: readonly T[],
  name: string,
): T | undefined {
  return list.find((item) => item.format.name === name);
}

/** The value offered in a format, if it was given outright. */
export function peekAt<T>(offers: readonly Offer[], format: Format<T>): T | undefined {
  const value = forFormat(offers, format.name)?.value;
  return typeof value === 'function' ? undefined : (value as T | undefined);
}
