/** A timer that can be put off at every pointer move for next to nothing. */
export class Deadline {
  private due: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private firesAt = 0;

  constructor(private readonly callback: () => void) {}

  get isSet(): boolean {
    return this.due !== undefined;
  }

  set(milliseconds: number): void {
    const now = performance.now();
    const left = this.firesAt - now;
    const wasSet = this.isSet;
    this.due = now + milliseconds;
    // A timer that is about to fire too early is set anew, which costs less than its task would.
    if (wasSet && left <= milliseconds && left > milliseconds / 3) return;
    clearTimeout(this.timer);
    this.firesAt = this.due;
    this.timer = setTimeout(() => {
      const { due = 0, firesAt } = this;
      this.stop();
      if (due > firesAt) this.set(due - performance.now());
      else this.callback();
    }, milliseconds);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.due = undefined;
  }
}
