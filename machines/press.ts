import { setup } from 'xstate';
import { distance, type Point } from '../src/protocol/geometry';

export interface PressContext {
  readonly origin: Point;
  /** How long the pointer must be held, in milliseconds. With 0 it lifts by moving. */
  readonly hold: number;
  /** How far it must move to lift or, during a hold, may move without giving up. */
  readonly distance: number;
}

export type PressEvent = { type: 'press.move'; x: number; y: number } | { type: 'press.end' };

/** One press of one pointer, which may or may not become a drag. */
export const pressMachine = setup({
  types: {} as { context: PressContext; input: PressContext; events: PressEvent },
  guards: {
    needsHold: ({ context }) => context.hold > 0,
    movedFar: ({ context, event }) =>
      event.type === 'press.move' && distance(context.origin, event) > context.distance,
  },
  delays: { hold: ({ context }) => context.hold },
}).createMachine({
  id: 'press',
  context: ({ input }) => input,
  initial: 'pressed',
  on: { 'press.end': '.abandoned' },
  states: {
    pressed: {
      description: 'A mouse or pen is down. It lifts by moving.',
      always: { guard: 'needsHold', target: 'holding' },
      on: { 'press.move': { guard: 'movedFar', target: 'lifted' } },
    },
    holding: {
      description: 'A finger is down. It lifts by staying.',
      after: { hold: 'lifted' },
      on: { 'press.move': { guard: 'movedFar', target: 'abandoned' } },
    },
    lifted: { type: 'final', description: 'A drag begins.' },
    abandoned: { type: 'final', description: 'It was a click, a tap or a swipe.' },
  },
});
