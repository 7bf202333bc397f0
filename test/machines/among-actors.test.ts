import { createTestModel } from '@xstate/test';
import { dragSessionMachine, sampleDragEvents } from 'dragchart';
import { expect, test } from 'vitest';
import { createActor, createMachine, sendTo, toPromise } from 'xstate';
import { getAdjacencyMap, getShortestPaths, getStateNodes } from 'xstate/graph';
import { COMMANDS } from '../../machines/drag-session.types';

const [start, over] = sampleDragEvents;
const typed = (...types) => types.map((type) => ({ type }));
const RECEIVING = [start, over, ...typed('drag.release', 'drop.approve', 'offer.ready')];
const MOVE = [...RECEIVING, { type: 'receiver.done' }];
const MOVED = {
  result: 'move',
  reason: 'taken',
  sourceId: 'source',
  targetId: 'target',
  format: 'text/plain',
};
const paths = getShortestPaths(dragSessionMachine, { events: sampleDragEvents });
const eventsOf = ({ steps }) => steps.slice(1).map(({ event }) => event);

test('from every state, by every event, no last command sees move unless the result is move', () => {
  let seen = [];
  const note =
    (name) =>
    ({ context }) =>
      seen.push([name, context.effect]);
  const actions = Object.fromEntries(COMMANDS.map((name) => [name, note(name)]));
  const machine = dragSessionMachine.provide({ actions });
  const results = new Set();
  for (const path of paths.filter(({ state }) => state.status === 'active')) {
    const snapshot = machine.getPersistedSnapshot(path.state);
    for (const event of sampleDragEvents) {
      const actor = createActor(machine, { snapshot }).start();
      seen = [];
      actor.send(event);
      const result = actor.getSnapshot().output?.result;
      if (!result) continue;
      results.add(result);
      const effect = ['copy', 'move', 'link'].includes(result) ? result : 'none';
      expect(seen.filter(([name]) => name === 'endSource')).toHaveLength(1);
      expect(seen, event.type).toEqual(seen.map(([name]) => [name, effect]));
    }
  }
  expect(results.size).toBe(6);
});

test.each([
  ['as it is', dragSessionMachine],
  ['with actions provided', dragSessionMachine.provide({ actions: { endSource() {} } })],
])('invoked %s, it reaches onDone with its outcome', async (_, src) => {
  const parent = createActor(
    createMachine({
      initial: 'dragging',
      states: {
        dragging: {
          invoke: { id: 'drag', src, onDone: 'over' },
          on: { '*': { actions: sendTo('drag', ({ event }) => event) } },
        },
        over: { type: 'final', output: ({ event }) => event.output },
      },
      output: ({ event }) => event.output,
    }),
  ).start();
  const { drag } = parent.getSnapshot().children;
  for (const event of MOVE) parent.send(event);
  expect(await toPromise(parent)).toEqual(MOVED);
  expect(drag.getSnapshot().value).toEqual({ resolved: 'move' });
});

test('a drag that was persisted goes on to its output', async () => {
  const first = createActor(dragSessionMachine).start();
  for (const event of RECEIVING) first.send(event);
  const snapshot = JSON.parse(JSON.stringify(first.getPersistedSnapshot()));
  const second = createActor(dragSessionMachine, { snapshot }).start();
  second.send({ type: 'receiver.done' });
  expect(await toPromise(second)).toEqual(MOVED);
});

test('it emits its commands, each with its target', () => {
  const actor = createActor(dragSessionMachine).start();
  const heard = [];
  actor.on('*', ({ type, targetId = '-' }) => heard.push(`${type} ${targetId}`));
  const other = sampleDragEvents.find(({ target }) => target?.id === 'copy-only');
  for (const event of [start, other, ...MOVE.slice(1)]) actor.send(event);
  expect(heard).toEqual([
    'startSource -',
    'enterTarget copy-only',
    'leaveTarget copy-only',
    'enterTarget target',
    'askForVeto target',
    'renderOffer target',
    'callReceiver target',
    'endSource target',
  ]);
});

test('its tags follow the drag', () => {
  const actor = createActor(dragSessionMachine).start();
  const tags = MOVE.map((event) => {
    actor.send(event);
    return [...actor.getSnapshot().tags].sort().join();
  });
  expect(tags).toEqual(['dragging', 'can-drop,dragging', 'pending', 'pending', 'pending', 'taken']);
});

test('the sample events take every transition', () => {
  const taken = new Set();
  function inspect({ _transitions = [] }) {
    for (const transition of _transitions) taken.add(transition);
  }
  const map = getAdjacencyMap(dragSessionMachine, { events: sampleDragEvents });
  for (const { state } of Object.values(map).filter(({ state }) => state.status === 'active')) {
    const snapshot = dragSessionMachine.getPersistedSnapshot(state);
    for (const event of sampleDragEvents) {
      createActor(dragSessionMachine, { snapshot, inspect }).start().send(event);
    }
  }
  const missed = getStateNodes(dragSessionMachine.root)
    .flatMap((node) => [...node.transitions.values(), node.always ?? []].flat())
    .filter((transition) => !taken.has(transition));
  expect(missed.map(({ source, eventType }) => `${source.id} ${eventType}`)).toEqual([]);
});

test.each([
  ['xstate/graph', () => paths],
  [
    '@xstate/test',
    () => createTestModel(dragSessionMachine, { events: sampleDragEvents }).getShortestPaths(),
  ],
])('with the sample events, %s reaches every state', (_, find) => {
  const reached = find().flatMap((path) => {
    const actor = createActor(dragSessionMachine).start();
    const first = actor.getSnapshot();
    for (const event of eventsOf(path)) actor.send(event);
    expect(actor.getSnapshot().value).toEqual(path.state.value);
    return [first, ...path.steps.map(({ state }) => state)];
  });
  const missed = getStateNodes(dragSessionMachine.root)
    .map(({ path }) => path.join('.'))
    .filter((name) => !reached.some((state) => state.matches(name)));
  expect(missed).toEqual([]);
});
