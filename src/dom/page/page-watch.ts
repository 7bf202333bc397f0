import { Cleanup } from './cleanup';
import { Deadline } from './deadline';

/** How long after a move or a change the page is looked at again. */
const QUIET_TIME = 60;

/**
 * Says when something else may have come under a still pointer. It polls nothing, and it observes
 * nothing while the pointer moves, because each move looks for itself.
 */
export class PageWatch {
  private readonly cleanup = new Cleanup();
  private readonly roots = new Set<Node>();
  private readonly observer = new MutationObserver(() => this.soon());
  private readonly deadline = new Deadline(() => {
    this.onRest();
    for (const root of this.roots) {
      this.observer.observe(root, { subtree: true, childList: true, attributes: true });
    }
    this.onChange();
  });

  constructor(
    private readonly onChange: () => void,
    private readonly onRest: () => void,
  ) {}

  /** The pointer has moved over these elements. Scrolls and mutations do not leave their roots. */
  cover(elements: readonly Element[]): void {
    this.observer.disconnect();
    this.deadline.set(QUIET_TIME);
    for (const element of elements) {
      const root = element.parentElement ? undefined : element.parentNode;
      if (!root || this.roots.has(root)) continue;
      this.roots.add(root);
      const target = (root as Document).defaultView ?? root;
      this.cleanup.on(target, ['scroll', 'resize'], this.onChange);
      const seen = (target as Window).visualViewport;
      if (seen) this.cleanup.on(seen, ['scroll'], this.onChange);
      this.cleanup.on(target, ['transitionend', 'animationend', 'toggle'], () => this.soon());
    }
  }

  readonly stop = (): void => {
    this.deadline.stop();
    this.observer.disconnect();
    this.cleanup.run();
  };

  private soon(): void {
    if (!this.deadline.isSet) this.deadline.set(QUIET_TIME);
  }
}
