import type { ExpectedDrag } from '../adapter';
import { messageOf, numbered, stepThrew } from '../failure';
import type { Move } from '../moves';
import { passTime, rendered } from '../rendering';
import type { BoardAdapter, PlannedDrag } from './adapter';
import { isLists } from './check-board';
import { Oracle } from './oracle';
import type { Action, Scenario } from './scenarios';

const QUIET_TIME = 500;
const TIMEOUT = 1000;
const FIRST_PAUSE = 5;
const LONGEST_PAUSE = 200;

interface Fault {
  /** A sentence, and its details. */
  readonly lines: readonly string[];
  readonly cause?: unknown;
}

/** One case, on one app. */
class Run<App> {
  private readonly oracle: Oracle;
  private readonly steps: string[] = [];
  /** The last drag to be lifted, which is the one that a driver's snapshot shows. */
  private latest: { readonly expected: ExpectedDrag; readonly drag: PlannedDrag };

  constructor(
    private readonly adapter: Omit<BoardAdapter<App>, 'setup'>,
    private readonly app: App,
    private readonly scenario: Scenario,
    idle: ExpectedDrag,
  ) {
    this.oracle = new Oracle(adapter.lists, scenario.isOrdered);
    this.latest = { expected: idle, drag: this.plan(scenario.actions[0] as Action) };
  }

  async play(): Promise<void> {
    const { quietTime = QUIET_TIME, readStored } = this.adapter;
    await this.expect(() => this.faultOnScreen());
    for (const action of this.scenario.actions) {
      await this.make(action);
      await this.expect(() => this.faultOnScreen());
    }
    this.steps.push(`wait ${quietTime} ms`);
    await this.wait(quietTime);
    await this.expect(() => this.faultOnScreen());
    if (readStored) await this.expect(() => this.faultIn('readStored', 'in what is stored, '));
  }

  private plan({ turn, route, stop }: Action): PlannedDrag {
    return { ...route, turn, index: this.oracle.indexOf(route, stop.expected.effect) };
  }

  private async make(action: Action): Promise<void> {
    const { turn, route, stop, text } = action;
    const { type, value } = stop.move as Move;
    const drag = this.plan(action);
    const step = this.adapter[type] as (...args: unknown[]) => unknown;
    const values = value === undefined ? [] : [value];
    this.steps.push(text);
    await this.attempt(type, () => step.call(this.adapter, this.app, ...values, drag));
    this.oracle.follow(turn, route, stop.expected);
    if (turn >= this.latest.drag.turn) this.latest = { expected: stop.expected, drag };
  }

  private async attempt<T>(name: string, run: () => T): Promise<Awaited<T>> {
    try {
      return await run();
    } catch (cause) {
      throw stepThrew(name, this.steps, cause);
    }
  }

  private async wait(milliseconds: number): Promise<void> {
    const { adapter, app } = this;
    await (adapter.wait ? adapter.wait(app, milliseconds) : passTime(milliseconds));
    // What a timer has just set off is not yet in the page.
    await rendered(globalThis.document);
  }

  private async faultIn(reader: 'read' | 'readStored', prefix = ''): Promise<Fault | undefined> {
    let found: unknown;
    try {
      found = await this.adapter[reader]?.(this.app);
    } catch (cause) {
      // As it may while the app is still loading.
      return { lines: `the adapter's ${reader} threw: ${messageOf(cause)}`.split('\n'), cause };
    }
    if (!isLists(found)) {
      const cure = "Have it give each list's items by name, as lists does.";
      return { lines: [`the adapter's ${reader} gave ${JSON.stringify(found)}`, cure] };
    }
    const [sentence, ...details] = this.oracle.faultIn(found) ?? [];
    return sentence ? { lines: [prefix + sentence, ...details] } : undefined;
  }

  private async faultOnScreen(): Promise<Fault | undefined> {
    const { expected, drag } = this.latest;
    const fault = await this.faultIn('read');
    // The chart cannot say whether an app takes or refuses an item that is put back.
    if (fault || (drag.isInPlace && expected.target)) return fault;
    try {
      await this.adapter.check?.(this.app, expected, drag);
      return undefined;
    } catch (cause) {
      return { lines: messageOf(cause).split('\n'), cause };
    }
  }

  /** Looks until there is no fault, and throws the last one if the time runs out. */
  private async expect(look: () => Promise<Fault | undefined>): Promise<void> {
    let left = this.adapter.timeout ?? TIMEOUT;
    let fault = await look();
    for (let pause = FIRST_PAUSE; fault && left > 0; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      await this.wait(Math.min(pause, left));
      left -= pause;
      fault = await look();
    }
    if (!fault) return;
    const [sentence, ...details] = fault.lines;
    const when = this.steps.length ? 'after:' : 'before the first step.';
    const lines = [`dragchart: ${sentence}, ${when}`, ...numbered(this.steps), ...details];
    throw new Error(lines.join('\n'), fault.cause === undefined ? {} : { cause: fault.cause });
  }
}

/** Runs one case, and throws at the first step after which the app is wrong. */
export async function runScenario<App, Given extends unknown[]>(
  adapter: BoardAdapter<App, Given>,
  scenario: Scenario,
  idle: ExpectedDrag,
  given: Given,
): Promise<void> {
  const app = await adapter.setup(...given);
  try {
    await new Run(adapter, app, scenario, idle).play();
  } catch (error) {
    // A teardown that trips over the broken app must not hide what broke it.
    await Promise.allSettled([(async () => adapter.teardown?.(app))()]);
    throw error;
  }
  await adapter.teardown?.(app);
}
