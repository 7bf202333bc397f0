import { dragSessionMachine } from 'dragchart';
import { createRecorder, replayRecording } from 'dragchart/testing';
import { expect, test } from 'vitest';
import { createActor, createMachine } from 'xstate';

test("the user's own machine of id drag is not recorded, and runs on", () => {
  const { inspect, getRecording } = createRecorder();
  const machine = createMachine({
    id: 'drag',
    initial: 'idle',
    states: { idle: { on: { 'drag.start': 'dragging' } }, dragging: {} },
  });
  const actor = createActor(machine, { inspect }).start();
  actor.send({ type: 'drag.start', sourceId: 'mine', effects: ['move'] });
  actor.send({ type: 'wiggle' });
  expect([actor.getSnapshot().value, getRecording().drags]).toEqual(['dragging', []]);
});

test("an invoked chart is recorded without the app's events, and with what was left out", async () => {
  const { inspect, getRecording } = createRecorder();
  const app = createMachine({ invoke: { id: 'chart', src: dragSessionMachine } });
  const { chart } = createActor(app, { inspect }).start().getSnapshot().children;
  chart.send({ type: 'drag.start', sourceId: 'card' });
  chart.send({ type: 'app.tick' });
  chart.send({ type: 'receiver.report', result: 'nonsense' });
  chart.send({ type: 'drag.cancel' });
  expect(getRecording().drags[0].steps.map(({ event }) => event)).toEqual([
    { type: 'drag.start', sourceId: 'card', effects: ['move', 'copy'] },
    { type: 'drag.cancel', reason: 'requested' },
  ]);
  expect(await replayRecording(getRecording())).toMatchObject([{ result: 'cancel' }]);
});
