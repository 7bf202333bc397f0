/**
 * The indexes that a list's pinned items keep. A position counts only the other items, which pass
 * them by, and an index counts all.
 */
export class Pins {
  constructor(readonly indexes: readonly number[]) {}

  static in<T>(items: readonly T[], isPinned: ((item: T) => boolean) | undefined): Pins {
    return new Pins(isPinned ? items.flatMap((item, index) => (isPinned(item) ? index : [])) : []);
  }

  get count(): number {
    return this.indexes.length;
  }

  indexAt(position: number): number {
    return this.indexes.reduce((index, pinned) => (pinned <= index ? index + 1 : index), position);
  }

  /** For a pinned index, the position after it. */
  positionAt(index: number): number {
    return index - this.indexes.filter((pinned) => pinned < index).length;
  }
}
