import type { DragFeedback } from '../feedback/drag-feedback';
import { boundsOf, localPoint, middleOf } from '../page/coordinates';
import { topDocument, windowsIn } from '../page/tree';
import type { Target } from '../registered';
import type { Registry } from '../registry';

/** The preview sits a little off the middle of the target, so that it never hides all of it. */
const NUDGE = 12;

/** Moves a drag that no pointer holds from target to target, for keys, the focus and clicks. */
export class Stepper {
  /** All that input may come to. */
  readonly windows: readonly Window[];

  constructor(
    readonly drag: DragFeedback,
    readonly registry: Registry,
  ) {
    this.windows = windowsIn(topDocument(drag.source.element.ownerDocument));
    for (const view of this.windows) {
      drag.untilRelease.on(view, ['scroll', 'resize'], () => this.showPreview());
    }
  }

  enterStartTarget(): void {
    const { element, extension } = this.drag.source;
    const target = this.registry.targets.get(extension?.startTarget() as string);
    if (target) this.moveTo(target, element);
  }

  /** Brings a target, or a part of it, into view, and puts the drag there. */
  visit(target: Target, part = target.element): void {
    part.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    this.moveTo(target, part);
    this.showPreview();
  }

  moveTo({ id, element, extension }: Target, part: Element): void {
    extension?.enterAt(part);
    this.registry.driver.moveTo(id, localPoint(element, middleOf(boundsOf(part))));
    if (extension && this.drag.target?.id === id) this.drag.announceHover();
  }

  private showPreview(): void {
    const { target, element, preview } = this.drag;
    const { x, y } = middleOf(boundsOf(target?.element ?? element));
    preview?.follow({ x: x + NUDGE, y: y + NUDGE });
  }
}
