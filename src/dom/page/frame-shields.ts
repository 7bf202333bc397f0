import { Cleanup } from './cleanup';
import { rectOf } from './coordinates';
import { modalAround } from './modal';
import { documentIn } from './tree';

/** The elements that the hit test looks through. */
export const shields = /* @__PURE__ */ new WeakSet<Element>();

/**
 * Covers the cross-origin frames of a page. Input that a test runner sends to Chromium goes to the
 * frame under it whatever has the capture, and the drag would never hear its release.
 */
export class FrameShields {
  private readonly cleanup = new Cleanup();
  private readonly covered = new Map<Element, HTMLElement>();

  constructor(document: Document) {
    for (const frame of document.defaultView?.length ? document.querySelectorAll('iframe') : []) {
      if (documentIn(frame)) continue;
      const parent = modalAround(frame) ?? document.documentElement;
      const shield = this.cleanup.div(parent, 'all:initial;position:fixed;z-index:2147483647');
      shields.add(shield);
      this.covered.set(frame, shield);
    }
  }

  place(): void {
    for (const [frame, { style }] of this.covered) {
      const { left, top, width, height } = rectOf(frame);
      for (const [name, pixels] of Object.entries({ left, top, width, height })) {
        style.setProperty(name, `${pixels}px`);
      }
    }
  }

  readonly stop = this.cleanup.run;
}
