/** How deep steps may go on causing one another before they count as an endless loop. */
const MAX_DEPTH = 1000;

/** Runs one step at a time. A step asked for during another waits its turn. */
export class StepQueue {
  private readonly waiting: (() => void)[] = [];
  isBusy = false;
  /** How many steps have ever been asked for. */
  count = 0;

  constructor(
    private readonly onError: (error: unknown) => void,
    private readonly onRunaway: () => void,
  ) {}

  run(step: () => void): void {
    this.count++;
    if (this.isBusy) {
      this.waiting.push(step);
      return;
    }
    this.isBusy = true;
    this.take(step);
    for (let depth = 1; this.waiting.length; depth++) {
      if (depth % MAX_DEPTH === 0) this.waiting.push(this.onRunaway);
      for (const next of this.waiting.splice(0)) this.take(next);
    }
    this.isBusy = false;
  }

  /** Runs something as part of the current step, or as a step of its own if there is none. */
  runNow(step: () => void): void {
    if (this.isBusy) step();
    else this.run(step);
  }

  private take(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.onError(error);
    }
  }
}
