import type { PointerInput } from '../driver/input';

/** A drag of the browser's, as one host sees it: from outside, or from a source of its own. */
export interface Passage {
  /** The source on the driver that stands for it. */
  readonly sourceId: string;
  /** Whether the browser was last told that one of our targets would take it. */
  isPromised: boolean;
  /** Whether an event's data is this drag's. */
  owns(transfer: DataTransfer): boolean;
  /** An event of this drag has come. Puts it in hand, if it should be and is not. */
  wake(isDrop: boolean): void;
  /** It was dropped on a target of ours, or where we had promised one. */
  drop(at: PointerInput, transfer: DataTransfer): void;
  /** It has left the page, or was dropped on something that is not ours. */
  leave(wasDropped: boolean): void;
  /** It seems to be over, though no event has said so. A new press makes that certain. */
  lose(isCertain: boolean): void;
  /** Calls it off, unless it has been dropped. */
  stop(): void;
}
