// Compiled outside the checkout, against the lowest XState that is supported. The test adds an
// export of each entry point that needs no framework.
import {
  createDriver,
  type DragSessionContext,
  dragSessionMachine,
  fromDriver,
  type Result,
  sampleDragEvents,
} from 'dragchart';
import { createActor, setup } from 'xstate';

const actor = createActor(dragSessionMachine);
export const context: DragSessionContext = actor.getSnapshot().context;
actor.send({ type: 'drag.release' });
actor.getSnapshot().matches({ resolved: 'move' });
dragSessionMachine.provide({ actions: { enterTarget: ({ context }) => context.effect } });
actor.on('leaveTarget', ({ targetId }) => targetId);
export const result: Result | undefined = actor.getSnapshot().output?.result;
for (const event of sampleDragEvents) actor.send(event);
setup({ actors: { drags: fromDriver(createDriver()), drag: dragSessionMachine } }).createMachine({
  invoke: [
    { src: 'drags' },
    { src: 'drag', onDone: { actions: ({ event }) => event.output.reason } },
  ],
});

// @ts-expect-error
actor.send({ type: 'drag.sideways' });
// @ts-expect-error
actor.getSnapshot().matches('sideways');
