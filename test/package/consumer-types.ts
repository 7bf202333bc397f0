// Compiled outside the checkout, against the lowest XState that is supported. The test adds an
// export of each entry point that needs no framework.
import { type DragSessionContext, dragSessionMachine } from 'dragchart';
import { createActor } from 'xstate';

const actor = createActor(dragSessionMachine);
export const context: DragSessionContext = actor.getSnapshot().context;
actor.send({ type: 'drag.release' });
actor.getSnapshot().matches({ resolved: 'move' });
dragSessionMachine.provide({ actions: { enterTarget: ({ context }) => context.effect } });

// @ts-expect-error
actor.send({ type: 'drag.sideways' });
// @ts-expect-error
actor.getSnapshot().matches('sideways');
