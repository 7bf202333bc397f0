/** Says when any of some elements has changed its size, and once after each is first watched. */
export class SizeWatch {
  private readonly watched = new Set<Element>();
  private frame = 0;
  // jsdom has none.
  private readonly observer = globalThis.ResizeObserver && new ResizeObserver(() => this.hear());

  constructor(private readonly onResize: () => void) {}

  /** Watches just these. */
  watch(elements: readonly Element[]): void {
    const { watched, observer } = this;
    const wanted = new Set(elements);
    for (const element of watched) {
      if (!wanted.has(element) && watched.delete(element)) observer?.unobserve(element);
    }
    for (const element of wanted) {
      if (watched.has(element)) continue;
      watched.add(element);
      observer?.observe(element, { box: 'border-box' });
    }
  }

  stop(): void {
    this.observer?.disconnect();
    if (this.frame) cancelAnimationFrame(this.frame);
  }

  private hear(): void {
    if (this.frame) return;
    // Not at once: a change of layout from within the observer is reported as an error.
    this.frame = requestAnimationFrame(() => {
      this.frame = 0;
      this.onResize();
    });
  }
}
