import type { Point, Rect } from '../protocol/geometry';
import { mistake } from '../protocol/mistake';
import type { Flaw } from './checks';
import type { HitIndex } from './hit-index';
import type { Placement, Registration } from './options';
import type { StepQueue } from './step-queue';

/** A registered source or target. A drag may hold on to one after its removal. */
export interface Entry<Options> {
  options: Options;
  readonly order: number;
}

/** An entry with a rect is that rect itself, which saves an object for each of 100,000. */
type Placed<Options> = Entry<Options> & Rect;

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

type Check<Options> = (options: Options, find: (id: string) => Options | undefined) => Flaw;

interface Extras<Options> {
  /** Without one, a hit test looks at every rect. */
  readonly Index?: typeof HitIndex;
  readonly onChange?: (entry: Entry<Options>) => void;
}

function copyRect(from: Rect, to: Partial<Writable<Rect>>): Rect {
  to.x = from.x;
  to.y = from.y;
  to.width = from.width;
  to.height = from.height;
  return to as Rect;
}

/**
 * A driver's sources, or its targets. A change is checked at the call. One made from a callback
 * takes effect as a step of its own, so that it keeps its order among the other calls.
 */
export class Registry<Options extends Placement> {
  readonly entries = new Map<string, Entry<Options>>();
  private index: HitIndex<Placed<Options>> | undefined;
  /** The latest options of each id whose change is still waiting; `undefined` for a removal. */
  private readonly waiting = new Map<string, Options | undefined>();
  private added = 0;
  private isClosed = false;

  constructor(
    private readonly kind: 'source' | 'target',
    private readonly queue: StepQueue,
    private readonly flawIn: Check<Options>,
    private readonly extras: Extras<Options>,
  ) {
    this.index = extras.Index && new extras.Index(() => this.placed());
  }

  /** An id's options as they will be once the waiting changes have run. */
  readonly find = (id: string): Options | undefined =>
    this.waiting.has(id) ? this.waiting.get(id) : this.entries.get(id)?.options;

  expect(id: string): void {
    if (!this.isClosed && !this.find(id)) {
      mistake(`there is no ${this.kind} "${id}". Add it first.`);
    }
  }

  /** The entries that a point may be in. */
  near(point: Point): Entry<Options>[] {
    return this.index?.near(point) ?? this.placed();
  }

  readonly add = (given: Options): Registration<Options> => {
    const id = given?.id;
    if (typeof id !== 'string' || !id) mistake(`a ${this.kind} needs an id. Give it a string.`);
    if (this.find(id)) {
      mistake(`${this.kind} "${id}" exists already. Remove it first, or choose another id.`);
    }
    let latest: Options | undefined = this.checked({ ...given });
    const order = this.added++;
    // Fields that are added later would be kept in a second object.
    const entry = latest.rect
      ? { options: latest, order, x: 0, y: 0, width: 0, height: 0 }
      : { options: latest, order };
    this.change(entry, latest);
    return {
      update: (changes) => {
        if (!latest) return;
        if (((changes as Partial<Placement> | undefined)?.id ?? id) !== id) {
          mistake(`${this.kind} "${id}": an id cannot change. Remove it, and add another.`);
        }
        latest = this.checked(Object.assign({}, latest, changes, { id }), latest.rect);
        this.change(entry, latest);
      },
      remove: () => {
        if (!latest) return;
        latest = undefined;
        this.change(entry);
      },
    };
  };

  close(): void {
    this.isClosed = true;
    this.entries.clear();
    this.index = undefined;
  }

  private placed(): Placed<Options>[] {
    return [...this.entries.values()].filter(({ options }) => options.rect) as Placed<Options>[];
  }

  /** Checks a copy of some options, and gives it a rect that the caller cannot change. */
  private checked(copy: Writable<Options>, formerRect?: Rect): Options {
    const flaw = this.flawIn(copy, this.find);
    if (flaw) mistake(`${this.kind} "${copy.id}": ${flaw}`);
    if (copy.rect && copy.rect !== formerRect) copy.rect = copyRect(copy.rect, {});
    return copy;
  }

  private change(entry: Entry<Options>, next?: Options): void {
    if (this.queue.isBusy) this.applyLater(entry, next);
    else this.apply(entry, next);
  }

  private applyLater(entry: Entry<Options>, next?: Options): void {
    const { id } = entry.options;
    this.waiting.set(id, next);
    this.queue.run(() => {
      if (this.waiting.get(id) === next) this.waiting.delete(id);
      this.apply(entry, next);
    });
  }

  private apply(entry: Entry<Options>, next?: Options): void {
    if (this.isClosed) return;
    const { id } = entry.options;
    this.place(entry as Placed<Options>, next);
    if (next) {
      entry.options = next;
      this.entries.set(id, entry);
    } else {
      this.entries.delete(id);
    }
    this.extras.onChange?.(entry);
  }

  private place(entry: Placed<Options>, next?: Writable<Options>): void {
    if (next?.rect === entry) return;
    if (entry.options.rect === entry) this.index?.remove(entry);
    if (!next?.rect) return;
    next.rect = copyRect(next.rect, entry);
    this.index?.add(entry);
  }
}
