import { createMachine, type setup as fullSetup } from 'xstate';

/**
 * XState's `setup`, with `createMachine` as its only method. The real one holds on to all the
 * built-in actions, which adds 0.8 kB to every bundle.
 */
export const setup = ((implementations: never) => ({
  createMachine: (config: never) => createMachine(config, implementations),
})) as unknown as typeof fullSetup;
