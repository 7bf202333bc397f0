import type { DropEffect } from '../src/protocol/effects';
import type { Reason } from '../src/protocol/outcome';
import { dragSessionSetup, initialContext } from './drag-session.setup';
import { portable } from './portable';

const because = (reason: Reason) => ({ type: 'because', params: reason }) as const;
const settleOn = (effect: DropEffect) => ({ type: 'settleOn', params: effect }) as const;

const chart = dragSessionSetup.createMachine({
  id: 'drag',
  context: initialContext,
  initial: 'idle',
  states: {
    idle: {
      description: 'Nothing is lifted.',
      on: { 'drag.start': { target: 'dragging', actions: ['rememberSource', 'startSource'] } },
    },

    dragging: {
      description: 'In hand, over no target.',
      on: {
        'drag.move': {
          guard: 'isOverTarget',
          target: 'over-target',
          actions: ['negotiate', 'enterTarget'],
        },
        'drag.release': { target: '#drag.resolved.none', actions: because('no-target') },
        'drag.cancel': { target: '#drag.resolved.cancel', actions: 'takeCancelReason' },
        'drag.fail': { target: '#drag.resolved.error', actions: because('threw') },
        'driver.destroy': { target: '#drag.resolved.cancel', actions: because('destroyed') },
      },
    },

    'over-target': {
      description: 'In hand, over a target that shares a format.',
      initial: 'accepting',
      on: {
        'drag.move': [
          { guard: 'isOverSameTarget', actions: ['negotiate', 'overTarget'] },
          { guard: 'isOverTarget', actions: ['leaveTarget', 'negotiate', 'enterTarget'] },
          { target: 'dragging', actions: ['leaveTarget', 'forgetTarget'] },
        ],
        'target.answer': { actions: 'takeAnswer' },
        'target.dwell': { actions: 'dwellOnTarget' },
        'drag.cancel': {
          target: '#drag.resolved.cancel',
          actions: ['leaveTarget', 'forgetTarget', 'takeCancelReason'],
        },
        'drag.fail': { target: '#drag.resolved.error', actions: ['leaveTarget', because('threw')] },
        'driver.destroy': {
          target: '#drag.resolved.cancel',
          actions: ['leaveTarget', 'forgetTarget', because('destroyed')],
        },
      },
      states: {
        accepting: {
          description: 'A release would drop.',
          always: { guard: 'hasNoEffect', target: 'refusing' },
          on: { 'drag.release': '#drag.dropping' },
        },
        refusing: {
          description: 'A release would do nothing.',
          always: { guard: 'hasEffect', target: 'accepting' },
          on: {
            'drag.release': [
              {
                guard: 'hasOpenEffect',
                target: '#drag.resolved.none',
                actions: ['leaveTarget', because('refused')],
              },
              {
                target: '#drag.resolved.none',
                actions: ['leaveTarget', because('no-shared-effect')],
              },
            ],
          },
        },
      },
    },

    dropping: {
      description: 'Released. The source still has its data.',
      initial: 'asking',
      on: {
        'drag.cancel': {
          target: '#drag.resolved.cancel',
          actions: ['takeCancelReason', 'abortDrop'],
        },
        'drag.fail': { target: '#drag.resolved.error', actions: because('threw') },
        'drop.timeout': {
          target: '#drag.resolved.error',
          actions: [because('timeout'), 'abortDrop'],
        },
        'driver.destroy': {
          target: '#drag.resolved.cancel',
          actions: [because('destroyed'), 'abortDrop'],
        },
      },
      states: {
        asking: {
          description: 'The target may veto.',
          entry: 'askForVeto',
          on: {
            'drop.approve': 'rendering',
            'drop.veto': { target: '#drag.resolved.none', actions: because('vetoed') },
          },
        },
        rendering: {
          description: 'The source produces the data.',
          entry: 'renderOffer',
          on: { 'offer.ready': 'receiving' },
        },
        receiving: {
          description: 'The receiver has the data, and the last word.',
          entry: 'callReceiver',
          initial: 'waiting',
          on: {
            'receiver.report': { guard: 'reportsLess', actions: 'takeReport' },
            'receiver.done': [
              { guard: 'reportedCancel', target: '#drag.resolved.cancel', actions: 'takeLastWord' },
              { guard: 'reportedError', target: '#drag.resolved.error', actions: 'takeLastWord' },
              { guard: 'declined', target: '#drag.resolved.none', actions: because('declined') },
              { guard: 'endsInMove', target: '#drag.resolved.move', actions: 'takeLastWord' },
              { guard: 'endsInCopy', target: '#drag.resolved.copy', actions: 'takeLastWord' },
              { guard: 'endsInLink', target: '#drag.resolved.link', actions: 'takeLastWord' },
              { target: '#drag.resolved.none', actions: 'takeLastWord' },
            ],
          },
          states: {
            waiting: {
              description: 'The receiver is at work.',
              on: {
                'drag.cancel': { target: 'aborting', actions: ['takeCancelReason', 'abortDrop'] },
              },
            },
            aborting: {
              description: 'The receiver was asked to stop. It may yet succeed.',
              on: { 'drag.cancel': {}, 'drag.fail': '#drag.resolved.cancel' },
            },
          },
        },
      },
    },

    resolved: {
      description: 'Over. The source hears the result.',
      entry: 'endSource',
      initial: 'none',
      states: {
        copy: { type: 'final', description: 'Copied.', entry: settleOn('copy') },
        move: {
          type: 'final',
          description: 'Taken: the source deletes its own.',
          entry: settleOn('move'),
        },
        link: { type: 'final', description: 'Linked.', entry: settleOn('link') },
        none: { type: 'final', description: 'Not taken.', entry: settleOn('none') },
        cancel: { type: 'final', description: 'Called off.', entry: settleOn('none') },
        error: { type: 'final', description: 'Failed.', entry: settleOn('none') },
      },
    },
  },
});

/**
 * One drag, from lift to outcome. The driver runs one actor of it for each drag.
 *
 * It has no `invoke` and no `after`: timers and async answers come in as events. What is to be done is
 * named by actions such as `enterTarget`, for `provide` to fill in. The only way to
 * `resolved.move` is the receiver's `done`.
 *
 * @example
 * const actor = createActor(dragSessionMachine).start();
 * actor.send({ type: 'drag.start', sourceId: 'card-1', effects: ['move'] });
 * actor.getSnapshot().value; // 'dragging'
 */
export const dragSessionMachine = portable(chart);
