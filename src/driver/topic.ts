/** Listeners by key. */
export class Listeners<T> {
  // Each listener is boxed, so that one function can be subscribed twice.
  private readonly byKey = new Map<string, Set<{ readonly listener: (value: T) => void }>>();

  constructor(private readonly call: (listener: () => void) => void) {}

  tell(key: string, value: T): void {
    const subscribed = this.byKey.get(key);
    if (!subscribed) return;
    for (const box of [...subscribed]) {
      if (subscribed.has(box)) this.call(() => box.listener(value));
    }
  }

  subscribe(key: string, listener: (value: T) => void): () => void {
    const box = { listener };
    const subscribed = this.byKey.get(key) ?? new Set();
    this.byKey.set(key, subscribed.add(box));
    return () => {
      if (subscribed.delete(box) && !subscribed.size) this.byKey.delete(key);
    };
  }

  clear(): void {
    this.byKey.clear();
  }
}

/** Snapshots by key, each with its own listeners. Only those not at rest are stored. */
export class Topic<T extends object> extends Listeners<T> {
  // There are a few at most. A map that gains and loses a key at every move churns the old heap.
  private values: { readonly key: string; readonly value: T }[] = [];

  constructor(
    private readonly atRest: T,
    call: (listener: () => void) => void,
  ) {
    super(call);
  }

  get(key: string): T {
    return this.values.find((stored) => stored.key === key)?.value ?? this.atRest;
  }

  /** Stores a value, and returns whether it is another than before. */
  set(key: string, value: T): boolean {
    if (value === this.get(key)) return false;
    this.values = this.values.filter((stored) => stored.key !== key);
    if (value !== this.atRest) this.values.push({ key, value });
    return true;
  }

  notify(key: string): void {
    this.tell(key, this.get(key));
  }
}
