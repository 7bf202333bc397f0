import type { DragFeedback } from '../feedback/drag-feedback';
import { unclippedPart } from '../page/clipping';
import { boundsOf, localPoint, middleOf } from '../page/coordinates';
import { drawnElement, lineage, rootsOf, topDocument, windowsIn } from '../page/tree';
import type { Target } from '../registered';
import type { Registry } from '../registry';

/** The preview sits a little off the middle of the target, so that it never hides all of it. */
const NUDGE = 12;

/** Moves a drag that no pointer holds from target to target, for keys, the focus and clicks. */
export class Stepper {
  /** All that input may come to. */
  readonly windows: readonly Window[];
  private readonly followed = new Set<EventTarget>();

  constructor(
    readonly drag: DragFeedback,
    readonly registry: Registry,
  ) {
    this.windows = windowsIn(topDocument(drag.source.element.ownerDocument));
    for (const view of this.windows) this.followScrolling(view);
  }

  enterStartTarget(): void {
    const { element, extension } = this.drag.source;
    const target = this.registry.targets.get(extension?.startTarget() as string);
    if (target) this.moveTo(target, element);
  }

  /** Brings a target, or a part of it, into view, and puts the drag there. */
  visit(target: Target, part = target.element): void {
    for (const root of rootsOf(lineage(part))) if ('host' in root) this.followScrolling(root);
    drawnElement(part).scrollIntoView?.({
      block: 'nearest',
      inline: 'nearest',
      behavior: 'instant',
    });
    this.moveTo(target, part);
    this.showPreview();
  }

  moveTo({ id, element, extension }: Target, part: Element): void {
    extension?.enterAt(part);
    this.registry.driver.moveTo(id, localPoint(element, middleOf(boundsOf(part))));
    if (extension && this.drag.target?.id === id) this.drag.announceHover();
  }

  private followScrolling(root: EventTarget): void {
    if (this.followed.has(root)) return;
    this.followed.add(root);
    this.drag.untilRelease.on(root, ['scroll', 'resize'], () => this.showPreview());
  }

  private showPreview(): void {
    const { target, element, preview } = this.drag;
    if (!preview) return;
    const place = target?.element ?? element;
    const { x, y } = middleOf(unclippedPart(place) ?? boundsOf(place));
    preview.follow({ x: x + NUDGE, y: y + NUDGE });
  }
}
