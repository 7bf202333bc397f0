import type { Modifiers } from '../../protocol/keymaps';
import type { DragFeedback } from '../feedback/drag-feedback';
import { behaviourOf, type DomHostOptions } from '../options';
import type { Cleanup } from '../page/cleanup';
import type { Source } from '../registered';
import type { Registry } from '../registry';
import { steerByClicks } from './click-input';
import { steerByKeys } from './key-input';
import { PointerInput } from './pointer-input';
import { Stepper } from './stepper';

/** Who steers the drag that is under way, or the press that may become one. */
export type Steerer =
  | { readonly by: 'nobody' }
  | { readonly by: 'press' | 'pointer'; readonly pointer: PointerInput }
  // With `clicks`, `reader` and `code`, both keys and clicks go on with it. `elsewhere` is the
  // browser's own drag, or a source that another host has added to the driver.
  | { readonly by: Lifter | 'code' | 'elsewhere' };

/** What a user lifts with, if not with a press. `reader` is a screen reader's click for a key. */
export type Lifter = 'keys' | 'clicks' | 'reader';

/** The browser's own drags. */
export interface NativeInput {
  /** A press that it claims is left to the browser. */
  claims(source: Source, press: PointerEvent): boolean;
  /** Takes back its claim. */
  abandon(): void;
  stop(): void;
}

const NOBODY: Steerer = { by: 'nobody' };

/**
 * Holds who steers, and is alone in changing that:
 *
 *     nobody → press → pointer → nobody
 *     nobody or press → keys, clicks, reader, code or elsewhere → nobody
 */
export class Steering {
  private steerer = NOBODY;

  constructor(
    private readonly registry: Registry,
    readonly settings: DomHostOptions,
    private readonly newCleanup: () => Cleanup,
    private readonly native: () => NativeInput | undefined,
  ) {}

  /** A drag is under way, so nothing else can be lifted. */
  get isBusy(): boolean {
    return this.registry.hasDragInHand;
  }

  private get pointer(): PointerInput | undefined {
    return 'pointer' in this.steerer ? this.steerer.pointer : undefined;
  }

  press(source: Source, event: PointerEvent): void {
    // An inner source that cannot be dragged gives its press up to this one.
    this.abandon(event);
    if (this.native()?.claims(source, event) || this.pointer) return;
    const cleanup = this.newCleanup();
    const isSteering = (): boolean => this.pointer === pointer;
    const pointer = new PointerInput(source, event, this.settings, cleanup, isSteering);
    cleanup.add(() => {
      if (isSteering()) this.steerer = NOBODY;
      // No key is heard from here on, so none may be left held for a drag that code starts.
      if (this.steerer === NOBODY) source.driver.setModifiers({});
    });
    this.steerer = { by: 'press', pointer };
    pointer.press();
  }

  /** Lets go of the press that an event began. */
  abandon(event: PointerEvent): void {
    if (this.pointer?.down === event) this.pointer.lose();
    this.native()?.abandon();
  }

  /** Starts a drag with no press. */
  start(source: Source, by: Lifter | 'elsewhere', modifiers?: Modifiers): void {
    if (this.isBusy) return;
    this.dropPointer();
    if (modifiers) source.driver.setModifiers(modifiers);
    const starting = { by };
    this.steerer = starting;
    source.driver.start(source.id);
    if (this.steerer === starting && !this.isBusy) this.steerer = NOBODY;
  }

  /** The driver has begun a drag, at our word or at another's. Settles who steers it. */
  begin(source: Source | undefined, untilRelease: Cleanup): Steerer {
    const { pointer } = this;
    if (pointer && pointer.source.id === source?.id) this.steerer = { by: 'pointer', pointer };
    else if (pointer || this.steerer === NOBODY) {
      this.steerer = { by: source ? 'code' : 'elsewhere' };
    }
    untilRelease.add(() => {
      this.steerer = NOBODY;
    });
    return this.steerer;
  }

  /** Connects the drag that has begun to its input, until it is released. */
  steer(drag: DragFeedback): void {
    const { registry, steerer } = this;
    if ('pointer' in steerer) {
      steerer.pointer.steer(drag, registry);
      return;
    }
    const stepper = new Stepper(drag, registry);
    const takesClicks =
      steerer.by !== 'keys' || !!behaviourOf(this.settings, drag.source, 'clickToDrag');
    if (steerer.by !== 'clicks') drag.askForKeys();
    steerByKeys(stepper, takesClicks);
    if (takesClicks) steerByClicks(stepper);
    // A drag that code starts goes only where the code, or then the user, puts it.
    if (steerer.by !== 'code') stepper.enterStartTarget();
  }

  /** Ends the press, or cancels the pointer's drag. */
  dropPointer(): void {
    this.pointer?.lose();
  }
}
