export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Runs user code that is not waited for. A throw, or a rejection later, goes to `onError`. */
export function attempt<T>(run: () => T, onError: (error: unknown) => void): T | undefined {
  try {
    const value = run();
    if (isThenable(value)) value.then(undefined, onError);
    return value;
  } catch (error) {
    onError(error);
    return undefined;
  }
}

/** Gives an error to the user's `onError`. Without one, or if that throws, the console has it. */
export function reportTo(onError: ((error: unknown) => void) | undefined, error: unknown): void {
  attempt(() => (onError ?? console.error)(error), console.error);
}
