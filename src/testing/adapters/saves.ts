import type { PlannedDrag } from '../board/adapter';

/** How a save ends. A request that is declined gets a 500, and one that fails gets no answer. */
export type Verdict = 'succeeds' | 'fails' | 'declines';

interface Drop {
  readonly item: string;
  readonly waiting: ((verdict: Verdict) => void)[];
  /** What its saves have sent, where that is known. */
  readonly sent: Set<string>;
  verdict?: Verdict;
}

function contentOf(args: readonly unknown[]): string | undefined {
  try {
    return args.length ? JSON.stringify(args) : undefined;
  } catch {
    // Such as a cycle. These saves are not compared.
    return undefined;
  }
}

/** Stands between an app and its server, and holds each drop's saves until the case ends them. */
export class Saves {
  /** A save that should not have been made. */
  fault: string | undefined;
  private hasLifted = false;
  private readonly drops = new Map<number, Drop>();
  /** What was last released or settled, and so what a new save is taken to be for. */
  private current: Drop | undefined;

  constructor(private readonly areHeld: boolean) {}

  /** What an app's `open` is given. */
  readonly save = async (...args: unknown[]): Promise<void> => {
    if ((await this.ask(contentOf(args))) !== 'succeeds')
      throw new Error('The test made this save fail.');
  };

  /** Resolves to how one save is to end, once the case has said. */
  readonly ask = (content: string | undefined): Promise<Verdict> => {
    const { current } = this;
    if (!current && this.hasLifted) this.fault = 'the app has saved with nothing dropped';
    // After a failure the same again is a retry.
    if (current && content && (current.verdict ?? 'succeeds') === 'succeeds') {
      if (current.sent.has(content)) this.fault = `${current.item} is saved twice`;
      current.sent.add(content);
    }
    if (!current || current.verdict) return Promise.resolve(current?.verdict ?? 'succeeds');
    return new Promise((resolve) => current.waiting.push(resolve));
  };

  lift(): void {
    this.hasLifted = true;
  }

  drop({ turn, item, isInPlace }: PlannedDrag): void {
    const verdict = isInPlace || !this.areHeld ? 'succeeds' : undefined;
    this.current = { item, waiting: [], sent: new Set(), verdict };
    this.drops.set(turn, this.current);
  }

  settle(turn: number, verdict: Verdict): void {
    const drop = this.drops.get(turn);
    if (!drop) return;
    drop.verdict = verdict;
    this.current = drop;
    for (const resolve of drop.waiting.splice(0)) resolve(verdict);
  }

  /** Lets go of what a case that failed has left waiting. */
  close(): void {
    for (const [turn, { verdict }] of this.drops) if (!verdict) this.settle(turn, 'succeeds');
  }

  hasHeard(turn: number): boolean {
    const drop = this.drops.get(turn);
    return !!(drop?.verdict || drop?.waiting.length);
  }

  /** The items whose saves are held. */
  get pending(): string[] {
    return [...this.drops.values()].flatMap(({ item, verdict }) => (verdict ? [] : item));
  }

  /** Whether the item has been dropped, and all of its saves have ended. */
  isDone(item: string): boolean {
    const wasDropped = [...this.drops.values()].some((drop) => drop.item === item);
    return wasDropped && !this.pending.includes(item);
  }
}

/** How a request is to end. One that is no save, by the `saves` option, goes on at once. */
export async function verdictOn(
  saves: Saves,
  pattern: string | RegExp,
  { method, url, body }: { method: string; url: string; body: unknown },
): Promise<Verdict> {
  const isMatch = typeof pattern === 'string' ? url.includes(pattern) : url.search(pattern) >= 0;
  if (!isMatch || /^(GET|HEAD|OPTIONS)$/i.test(method)) return 'succeeds';
  // A PUT or a DELETE does no harm when it is repeated.
  const isComparable = /^POST$/i.test(method) && typeof body === 'string';
  return saves.ask(isComparable ? `${url} ${body}` : undefined);
}
