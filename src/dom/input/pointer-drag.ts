import type { Point } from '../../protocol/geometry';
import { Cursor } from '../feedback/cursor';
import type { DragFeedback } from '../feedback/drag-feedback';
import type { Behaviour } from '../options';
import { FrameShields } from '../page/frame-shields';
import { isClosed } from '../page/modal';
import { PageWatch } from '../page/page-watch';
import { topDocument } from '../page/tree';
import { panOf } from '../page/visual-viewport';
import type { Registry } from '../registry';
import { AutoScroll } from './auto-scroll';
import { type Probe, probe } from './probe';

/** Keeps all that follows a dragging pointer in step with it, and with the page under it. */
export class PointerDrag {
  private readonly scroller: AutoScroll | undefined;
  private readonly cursor: Cursor;
  private readonly shields: FrameShields;
  private readonly watch = new PageWatch(
    () => this.lookAgain(),
    () => this.cursor.settle(),
  );
  private readonly scene: Document;
  private pan: Point;
  private isReleased = false;

  constructor(
    readonly feedback: DragFeedback,
    registry: Registry,
    private readonly origin: Point,
    pointerId: number,
    autoScroll: Behaviour['autoScroll'],
    private latest: Probe,
  ) {
    const { source, untilRelease } = feedback;
    const document = source.element.ownerDocument;
    this.scene = topDocument(document);
    this.pan = panOf(this.scene);
    this.scroller = autoScroll ? new AutoScroll(origin, source, autoScroll) : undefined;
    this.cursor = new Cursor(document, pointerId);
    this.shields = new FrameShields(document);
    if (feedback.preview) feedback.preview.isHeld = true;
    feedback.onEffect = () => this.showCursor();
    untilRelease.add(registry.watchTargets(() => this.lookAgain()));
    untilRelease.add(() => {
      this.isReleased = true;
      for (const part of [this.scroller, this.cursor, this.shields, this.watch]) part?.stop();
    });
    this.scroller?.follow(latest);
    this.show();
  }

  /** All the measuring of a move, before anything is changed, so that it forces no layout. */
  follow({ type, timeStamp }: PointerEvent, point: Point): Probe {
    // The browser closes a popover just before the release, and uncovers what the user never saw.
    if (type === 'pointerup' && this.latest.elements.some(isClosed)) return this.latest;
    if (this.scroller?.isScrolling) this.pan = panOf(this.scene);
    return this.look(point, timeStamp);
  }

  /** All the changes of a move. */
  show(): void {
    if (this.isReleased) return;
    this.shields.place();
    this.watch.cover(this.latest.elements);
    this.showCursor();
    this.feedback.preview?.follow(this.latest);
  }

  private look(point: Point, time?: number): Probe {
    this.latest = probe(this.feedback.source, this.origin, point);
    this.scroller?.follow(this.latest, time);
    return this.latest;
  }

  private showCursor(): void {
    this.cursor.show(this.feedback.effect, this.latest.elements);
  }

  private lookAgain(): void {
    const { source, preview } = this.feedback;
    const before = this.latest;
    // A finger stays where it is on the screen, while the part of the page that is seen moves on.
    const { x, y } = this.pan;
    this.pan = panOf(this.scene);
    const now = this.look({ x: before.x + this.pan.x - x, y: before.y + this.pan.y - y });
    const isSame = JSON.stringify(before.chain) === JSON.stringify(now.chain);
    if (!isSame) source.driver.pointerMove(now);
    if (!isSame || before.elements[0] !== now.elements[0]) this.show();
    else if (source.options.within || now.x !== before.x || now.y !== before.y)
      preview?.follow(now);
  }
}
