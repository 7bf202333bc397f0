import type { Driver } from '../driver/driver';
import type { Hit } from '../driver/input';
import type { DriverOptions, Registration, SourceOptions, TargetOptions } from '../driver/options';
import type { Format } from '../protocol/formats';
import type { Point } from '../protocol/geometry';
import type { Messages } from './feedback/messages';

/** What a host can set for all its sources, and a source for itself. */
export interface Behaviour {
  /**
   * Scrolls what the pointer is near the edge of. `edge` is the width of that band (default 60)
   * and `speed` the most pixels a second (default 900). Default `true`.
   */
  readonly autoScroll?: boolean | { readonly edge?: number; readonly speed?: number };
  /** Lets a click lift and a second click drop. Default `false`. */
  readonly clickToDrag?: boolean;
  /** Sets `data-drop-allowed` on every target that would take the drag. Default `false`. */
  readonly markTargets?: boolean;
}

/** The options of `createDomHost`. `keymap` defaults to the platform's. */
export interface DomHostOptions extends DriverOptions, Behaviour {
  /** A driver to use as it is, in place of one made from these options. */
  readonly driver?: Driver;
  /** Replaces any of the English messages for screen readers. */
  readonly messages?: Partial<Messages>;
}

/** A source's own setting, or else its host's. */
export function behaviourOf<Name extends keyof Behaviour>(
  settings: Behaviour,
  source: { readonly options: Behaviour } | undefined,
  name: Name,
): Behaviour[Name] {
  return source?.options[name] ?? settings[name];
}

/**
 * What follows the pointer: `false` for nothing, an element (one that is in the page is copied), or
 * a function that fills the container and may return a function to clean up.
 */
export type Preview = false | Element | ((container: HTMLElement) => unknown);

interface Identity {
  /** Default: a new one. A source that keeps its id keeps its marks and focus when it remounts. */
  readonly id?: string;
  /** Its name in announcements. Default: its `aria-label`, `aria-labelledby` or text. */
  readonly label?: string;
}

/** How a source's offers leave the page. */
export interface NativeSourceOptions {
  /** The formats that leave. The others are for this page's targets alone. Default: all. */
  readonly formats?: readonly Format[];
  /**
   * Takes another program's or site's word for a `move`, though it may not have kept the data.
   * Default `false`: the source hears `copy`.
   */
  readonly trustForeignMove?: boolean;
}

/** Where the pointer of a drag is, in the viewport's pixels. */
export interface MoveInfo extends Point {
  /** How far it is from where it was pressed. */
  readonly distance: Point;
}

/** The options of `draggable`. */
export interface DraggableOptions
  extends Omit<SourceOptions, 'id' | 'rect' | 'z' | 'getDropRect'>,
    Identity,
    Behaviour {
  /** The part to drag it by: an element, or a selector within it. Default: all of it. */
  readonly handle?: Element | string | null;
  /** A selector for parts that start no drag, such as a resizer. */
  readonly ignore?: string;
  /** Makes it no source for now: nothing lifts it, and it is no tab stop. Default `false`. */
  readonly disabled?: boolean;
  /**
   * With `false` it is not made focusable, and no key lifts it. `lift` names other keys to lift with
   * than Space and Enter, such as `['F2', 'Alt+Enter']`. Default `true`.
   */
  readonly keyboard?: boolean | { readonly lift?: readonly string[] };
  /**
   * Makes a drag by mouse the browser's own, which can reach other windows and programs. It needs
   * `enableNativeDrags()`: without that the drag stays in the page. Default `false`.
   */
  readonly native?: boolean | NativeSourceOptions;
  /** Default: a copy of the element. */
  readonly preview?: Preview;
  /** The point of the preview that is under the pointer. Default: where it was grabbed. */
  readonly previewOffset?: Point;
  /**
   * The preview's flight home after a drag that fails: `false` for none, or its `duration` in
   * milliseconds (default 200) and its CSS `easing` (default `ease-out`).
   */
  readonly animation?: false | { readonly duration?: number; readonly easing?: string };
  /** The pointer has moved during a drag. */
  readonly onMove?: (move: MoveInfo) => void;
  /** Keeps the preview to one axis. */
  readonly axis?: 'x' | 'y';
  /** Moves the preview in steps of this many pixels. */
  readonly grid?: number | Point;
  /** Keeps the preview inside this element. */
  readonly within?: Element | null;
}

/** The options of `dropTarget`. */
export interface DropTargetOptions
  extends Omit<TargetOptions, 'id' | 'rect' | 'z' | 'parent' | 'getAncestors'>,
    Identity {
  /**
   * A margin in pixels, or an element around the target, that counts as the target when none that
   * takes the drag is hit. The nearest target wins. Default: none.
   */
  readonly reach?: number | Element | null;
  /** The driver's targets that are drawn inside this element (a canvas, say), innermost first. */
  readonly hitTest?: (local: Point) => readonly Hit[];
}

/** Connects elements to one driver. Drags do not pass between hosts. The methods need no `this`. */
export interface DomHost {
  readonly driver: Driver;
  draggable(element: Element, options: DraggableOptions): Registration<DraggableOptions>;
  dropTarget(element: Element, options: DropTargetOptions): Registration<DropTargetOptions>;
  /** Changes the options that are given, and keeps the others. */
  update(changes: Omit<DomHostOptions, 'driver' | 'clock'>): void;
  /** Cancels its drags, removes all that it added, and destroys the driver if it made it. */
  destroy(): void;
}
