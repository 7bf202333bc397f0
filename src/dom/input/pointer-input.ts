import type { PointerInput } from '../../driver/input';
import type { Point } from '../../protocol/geometry';
import { Cursor } from '../feedback/cursor';
import type { Lift } from '../feedback/drag-feedback';
import type { Host } from '../host';
import type { Cleanup } from '../page/cleanup';
import { modifiersOf, pointOf, swallow } from '../page/events';
import { FrameShields } from '../page/frame-shields';
import { PageWatch } from '../page/page-watch';
import { topDocument } from '../page/tree';
import type { Source } from '../registered';
import { AutoScroll } from './auto-scroll';
import { holdOffBrowser } from './browser-defaults';
import { probe, type Sight } from './probe';

/** The bit of `buttons` for each `button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16, 32];

/** One pointer, from its press on a source to its release, whether or not it comes to drag. */
export class PointerGesture {
  readonly origin: Point;
  readonly view: Window;
  readonly cleanup: Cleanup;
  lift: Lift | undefined;
  private sight!: Sight;
  private scroller: AutoScroll | undefined;
  /** Shows the pointer's place to all that follow it, while the drag is in hand. */
  private show: (() => void) | undefined;

  constructor(
    readonly host: Host,
    readonly source: Source,
    readonly down: PointerEvent,
  ) {
    const { pointerId, pointerType, button } = down;
    const document = source.element.ownerDocument;
    const view = document.defaultView as Window;
    const cleanup = host.newCleanup();
    this.origin = pointOf(down);
    this.view = view;
    this.cleanup = cleanup;

    cleanup.on(view, ['pointermove', 'pointerup', 'pointercancel'], (event) => {
      if (event.pointerId === pointerId && host.gesture === this) this.hear(event);
    });
    // Without capture, so that an element's blur is not heard.
    cleanup.on(view, ['blur', 'pagehide'], () => this.lose(), false);
    for (const listening of new Set([view, topDocument(document).defaultView ?? view])) {
      cleanup.on(listening, ['keydown', 'keyup'], (event) => this.key(event));
    }
    holdOffBrowser(this);
    cleanup.add(() => {
      if (host.gesture === this) host.gesture = undefined;
      // No key is heard from here on, so none may be left held for a drag that code starts.
      if (!host.gesture && !host.hasDragInHand) host.driver.setModifiers({});
    });
    host.gesture = this;
    host.driver.pointerDown({ ...this.read(down), sourceId: source.id, pointerType, button });
  }

  /** The press has become a drag. */
  hold(lift: Lift): void {
    const { host, source, view } = this;
    const { inHand } = lift;
    const autoScroll = host.behaviour(source, 'autoScroll') ?? true;
    this.scroller = autoScroll ? new AutoScroll(this.origin, autoScroll) : undefined;
    const cursor = new Cursor(view.document, this.down.pointerId);
    const shields = new FrameShields(view.document);
    const watch = new PageWatch(
      () => this.lookAgain(),
      () => cursor.settle(),
    );
    const showCursor = (): void => cursor.show(lift.effect, this.sight.elements);
    this.lift = lift;
    this.show = () => {
      const { sight } = this;
      shields.place();
      watch.cover(sight.elements);
      showCursor();
      lift.preview?.follow(sight);
    };
    lift.onEffect = showCursor;
    inHand.add(host.watchTargets(() => this.lookAgain()));
    inHand.add(() => {
      for (const part of [this.scroller, cursor, shields, watch]) part?.stop();
      this.show = this.scroller = undefined;
    });
    this.scroller?.follow(this.sight);
    this.show();
  }

  /** Ends the press or cancels the drag: no release is coming. */
  lose(): void {
    if (this.isInCharge) this.host.driver.pointerCancel(this.down);
    this.cleanup.run();
  }

  /** Its press or its drag is still the driver's concern. */
  private get isInCharge(): boolean {
    return this.lift ? !!this.show : !this.host.hasDragInHand;
  }

  private read(event: PointerEvent): PointerInput {
    const { x, y, chain } = this.look(pointOf(event), event.timeStamp);
    return { x, y, chain, pointerId: event.pointerId, modifiers: modifiersOf(event) };
  }

  /** All the measuring of a move, before anything is changed, so that it forces no layout. */
  private look(point: Point, time?: number): Sight {
    this.sight = probe(this.source, this.origin, point);
    this.scroller?.follow(this.sight, time);
    return this.sight;
  }

  private lookAgain(): void {
    const { sight: before, source } = this;
    const sight = this.look(before);
    const isSame = JSON.stringify(before.chain) === JSON.stringify(sight.chain);
    if (!isSame) this.host.driver.pointerMove(sight);
    if (!isSame || before.elements[0] !== sight.elements[0]) this.show?.();
    else if (source.options.within) this.lift?.preview?.follow(sight);
  }

  private hear(event: PointerEvent): void {
    const { type, button, buttons } = event;
    const isHeld = buttons & (BUTTON_BITS[this.down.button] ?? 1);
    // A move names a button when that one is let go while another is held.
    const isLetGo = type === 'pointerup' || (!isHeld && buttons && button === this.down.button);
    if (isLetGo && this.lift) this.release(event);
    else if (isLetGo || !isHeld || type === 'pointercancel') this.lose();
    else if (this.isInCharge) {
      this.host.driver.pointerMove(this.read(event));
      this.show?.();
    }
  }

  private release(event: PointerEvent): void {
    this.host.gesture = undefined;
    // The click and the touchend are still to come, in this same task.
    this.cleanup.after(0, this.cleanup.run);
    // On a busy page new input comes before the timer.
    this.cleanup.on(this.view, ['pointerdown', 'keydown'], this.cleanup.run);
    if (this.show) this.host.driver.pointerUp(this.read(event));
  }

  private key(event: KeyboardEvent): void {
    if (this.show && event.type === 'keydown' && event.key === 'Escape') {
      swallow(event);
      this.lift?.cancel('escape');
      return;
    }
    // Alt alone would open the window's menu, and so end the drag.
    if (this.show && event.key === 'Alt') event.preventDefault();
    this.host.driver.setModifiers(modifiersOf(event));
  }
}
