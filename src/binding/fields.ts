/** The fields of a state. A drag's `formats` is not enumerable. */
export function fieldsOf<State extends object>(state: State): (keyof State)[] {
  return Object.getOwnPropertyNames(state) as (keyof State)[];
}

/** An object with a value for each field of a state. */
export function mapFields<State extends object, Value>(
  state: State,
  make: (field: keyof State) => Value,
): Record<keyof State, Value> {
  const fields = fieldsOf(state);
  return Object.fromEntries(fields.map((field) => [field, make(field)])) as Record<
    keyof State,
    Value
  >;
}

/** Adds a getter for each field of a state. */
export function withGetters<Base extends object, State extends object>(
  base: Base,
  state: State,
  read: (field: keyof State) => unknown,
): Base & State {
  const getters = mapFields(state, (field) => ({ enumerable: true, get: () => read(field) }));
  return Object.defineProperties(base, getters) as Base & State;
}
