// How a test lets a framework catch up, without importing it.

type Schedule = (callback: () => void) => unknown;

/** Read before a test can replace them with fake ones, as React's scheduler reads them. */
const { setImmediate: immediate, setTimeout: timeout } = globalThis as {
  setImmediate?: Schedule;
  setTimeout: Schedule;
};

/** React renders in one task, runs effects in the next, and renders what they set in a third. */
const IDLE_TASKS = 3;
/** For a page that never stops changing. */
const MOST_TASKS = 30;

const isActWarning = (message: unknown): boolean =>
  typeof message === 'string' && message.includes('inside a test was not wrapped in act(');

/** The fake timers of Vitest, Jest and Sinon carry their clock. */
function clockOf(timer: unknown): { tickAsync(milliseconds: number): unknown } | undefined {
  return (timer as { clock?: ReturnType<typeof clockOf> }).clock;
}

function nextTask(): Promise<void> {
  const schedule = [immediate, timeout].find((timer) => timer && !clockOf(timer));
  return new Promise((resolve) => (schedule ? schedule(resolve) : resolve()));
}

/** Lets time pass: on the fake clock if the test has one, and else for real. */
export async function passTime(milliseconds: number): Promise<void> {
  const clock = clockOf(setTimeout);
  await (clock?.tickAsync(milliseconds) ?? new Promise((done) => setTimeout(done, milliseconds)));
}

/** Resolves once the work that is queued has run, and the page, if any, has stopped changing. */
export async function rendered(page: Document | undefined): Promise<void> {
  let idle = 0;
  const Observer = page?.defaultView?.MutationObserver;
  const observer =
    Observer &&
    new Observer(() => {
      idle = 0;
    });
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  if (page) observer?.observe(page, everything);
  for (let task = 0; task < MOST_TASKS && idle++ < IDLE_TASKS; task++) await nextTask();
  observer?.disconnect();
}

let excuses: (() => boolean)[] = [];
let restoreConsole: (() => void) | undefined;

/**
 * Holds back React's warning of updates outside `act`, for a caller that waits for them itself. It
 * lasts until the returned function is called, and only while `isCurrent`.
 *
 * `act` itself cannot be held open over a save: nothing would render meanwhile, and two saves would
 * overlap. Clearing `IS_REACT_ACT_ENVIRONMENT` would bring another warning inside a test's own `act`.
 */
export function excuseFromAct(isCurrent: () => boolean): () => void {
  if (!('IS_REACT_ACT_ENVIRONMENT' in globalThis)) return () => {};
  const former = console.error;
  const earlier = restoreConsole;
  // A proxy, so that a test's spy is still one.
  const filter = new Proxy(former, {
    apply(log, self, args: unknown[]) {
      const isExcused = isActWarning(args[0]) && excuses.some((holds) => holds());
      if (!isExcused) Reflect.apply(log, self, args);
    },
  });
  console.error = filter;
  excuses.push(isCurrent);
  restoreConsole = () => {
    if (console.error === filter) console.error = former;
    earlier?.();
  };
  return () => {
    excuses = excuses.filter((holds) => holds !== isCurrent && holds());
    if (excuses.length) return;
    restoreConsole?.();
    restoreConsole = undefined;
  };
}
