import type {
  EventObject,
  MachineContext,
  MetaObject,
  NonReducibleUnknown,
  ParameterizedObject,
  StateMachine,
  StateSchema,
  StateValue,
} from 'xstate';

/**
 * A machine with no children, delays or input. An inferred `StateMachine` is declared with
 * all the type arguments of the XState that built it, and versions before 5.33 take one fewer.
 */
export type Chart<
  Context extends MachineContext,
  Event extends EventObject,
  Action extends ParameterizedObject,
  Guard extends ParameterizedObject,
  Value extends StateValue,
  Output,
  Emitted extends EventObject,
  Schema extends StateSchema,
> = StateMachine<
  Context,
  Event,
  // biome-ignore lint/complexity/noBannedTypes: it is what XState infers for no children
  {},
  never,
  Action,
  Guard,
  never,
  Value,
  string,
  NonReducibleUnknown,
  Output,
  Emitted,
  MetaObject,
  Schema
>;

/** Gives a machine a type whose declaration compiles with every XState that is supported. */
export function portable<
  Context extends MachineContext,
  Event extends EventObject,
  Action extends ParameterizedObject,
  Guard extends ParameterizedObject,
  Value extends StateValue,
  Output,
  Emitted extends EventObject,
  Schema extends StateSchema,
>(
  machine: Chart<Context, Event, Action, Guard, Value, Output, Emitted, Schema>,
): Chart<Context, Event, Action, Guard, Value, Output, Emitted, Schema> {
  return machine;
}
