import { mistake } from '../../protocol/mistake';
import type { ExpectedDrag } from '../adapter';
import type { Board, BoardAdapter, Lists, PlannedDrag } from '../board/adapter';
import { BOARD_FIELDS, checkBoard } from '../board/check-board';
import type { Controls } from './controls';
import { Saves, type Verdict } from './saves';
import { Session } from './session';

/** Stands for an app's save. It takes any arguments, and waits until the case ends it. */
export type Save = (...args: unknown[]) => Promise<void>;

/** What every ready-made adapter takes. */
export interface AppOptions<App> extends Board {
  /**
   * How a drop is saved: `true` by the `save` that `open` gets, `false` with nothing to wait for, or
   * by requests to a URL that has this part. Default `true`.
   */
  readonly saves?: boolean | string | RegExp;
  /** Where the items are now. Default: read from the page. */
  read?(app: App): Lists | Promise<Lists>;
  /** Where the server or the store has them. It is read once things are quiet. */
  readStored?(app: App): Lists | Promise<Lists>;
  /** Throws if anything else is wrong. */
  check?(app: App, expected: ExpectedDrag, drag: PlannedDrag): unknown;
  /** Lets time pass. Default: on the test's fake timers if it has any, and else for real. */
  wait?(app: App, milliseconds: number): unknown;
  /** Clears the app away after each case. */
  close?(app: App): unknown;
}

/** What a ready-made adapter's steps get. */
export interface Opened<App> {
  readonly app: App;
}

const FUNCTIONS = ['open', 'read', 'readStored', 'check', 'wait', 'close'];

export function checkOptions(caller: string, options: object, more: readonly string[]): void {
  const given: Record<string, unknown> = { ...options };
  const known = [...BOARD_FIELDS, 'saves', ...FUNCTIONS, ...more];
  for (const name of Object.keys(given)) {
    if (!known.includes(name)) mistake(`${caller} has no "${name}". Use ${known.join(', ')}.`);
  }
  for (const name of FUNCTIONS) {
    if (typeof given[name] === 'function' || (given[name] === undefined && name !== 'open'))
      continue;
    mistake(`${caller}: ${name} is no function. Make it one.`);
  }
  const { saves = true } = given;
  if (!(typeof saves === 'boolean' || typeof saves === 'string' || saves instanceof RegExp)) {
    mistake(`${caller}: saves must be true, false or a part of a URL. Hand over a save in open.`);
  }
  checkBoard(caller, options as Board);
}

/** Makes the adapter for an app, given how to open and work it. */
export function readyMade<App, Given extends unknown[]>(
  options: AppOptions<App>,
  open: (saves: Saves, ...given: Given) => Promise<Controls<App>>,
): BoardAdapter<Opened<App>, Given> {
  const { lists, sorted, refusing, skip, quietTime, timeout, effects, keys } = options;
  const { saves = true, read, readStored, check, wait, close } = options;
  const of = (opened: Opened<App>): Session<App> => opened as Session<App>;
  const settling = (verdict: Verdict) => (opened: Opened<App>, drag: PlannedDrag) =>
    of(opened).settle(drag, verdict);
  return {
    ...{ lists, sorted, refusing, skip, quietTime, timeout, effects, keys },
    async setup(...given) {
      const held = new Saves(saves !== false);
      return new Session(await open(held, ...given), held);
    },
    async teardown(opened) {
      const { app, controls, saves: held } = of(opened);
      held.close();
      try {
        await controls.close();
      } finally {
        await close?.(app);
      }
    },
    read: (opened) => (read ? read(opened.app) : (of(opened).controls.read?.() as Lists)),
    readStored: readStored && (({ app }) => readStored(app)),
    wait: wait && (({ app }, milliseconds) => wait(app, milliseconds)),
    async check(opened, expected, drag) {
      const fault = await of(opened).faultIn(expected, drag);
      if (fault) throw new Error(fault);
      await check?.(opened.app, expected, drag);
    },
    lift: (opened, drag) => of(opened).lift(drag),
    hoverAccepting: (opened, drag) => of(opened).hover(drag.to, drag),
    hoverRefusing: refusing === undefined ? undefined : (opened) => of(opened).hover(refusing),
    hoverNothing: (opened) => of(opened).hover(null),
    holdKey: (opened, effect, drag) => of(opened).holdKey(effect, drag),
    release: (opened, drag) => of(opened).release(drag),
    pressEscape: (opened) => of(opened).pressEscape(),
    ...(saves !== false && { finishSave: settling('succeeds'), failSave: settling('fails') }),
    ...(typeof saves !== 'boolean' && { declineSave: settling('declines') }),
  };
}
