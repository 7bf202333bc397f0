import { dragChartSetup, initialContext } from './drag-chart.setup';
import { portable } from './portable';

// Actions are written out as data, since Stately's tools read this file without running it.
// A way to `resolved` that is no success withdraws the effect before it gives any command.
const chart = dragChartSetup.createMachine({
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
      tags: 'dragging',
      on: {
        'drag.move': {
          guard: 'isOverTarget',
          target: 'over-target',
          actions: ['negotiate', 'enterTarget'],
        },
        'drag.release': {
          target: '#drag.resolved.none',
          actions: { type: 'because', params: 'no-target' },
        },
        'drag.cancel': { target: '#drag.resolved.cancel', actions: 'takeCancelReason' },
        'drag.fail': {
          target: '#drag.resolved.error',
          actions: { type: 'because', params: 'threw' },
        },
        'driver.destroy': {
          target: '#drag.resolved.cancel',
          actions: { type: 'because', params: 'destroyed' },
        },
      },
    },

    'over-target': {
      description: 'In hand, over a target that shares a format.',
      tags: 'dragging',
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
          actions: ['withdrawEffect', 'leaveTarget', 'forgetTarget', 'takeCancelReason'],
        },
        'drag.fail': {
          target: '#drag.resolved.error',
          actions: ['withdrawEffect', 'leaveTarget', { type: 'because', params: 'threw' }],
        },
        'driver.destroy': {
          target: '#drag.resolved.cancel',
          actions: [
            'withdrawEffect',
            'leaveTarget',
            'forgetTarget',
            { type: 'because', params: 'destroyed' },
          ],
        },
      },
      states: {
        accepting: {
          description: 'A release would drop.',
          tags: 'can-drop',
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
                actions: ['leaveTarget', { type: 'because', params: 'refused' }],
              },
              {
                target: '#drag.resolved.none',
                actions: ['leaveTarget', { type: 'because', params: 'no-shared-effect' }],
              },
            ],
          },
        },
      },
    },

    dropping: {
      description: 'Released. The source still has its data.',
      tags: 'pending',
      initial: 'asking',
      on: {
        'drag.cancel': {
          target: '#drag.resolved.cancel',
          actions: ['withdrawEffect', 'takeCancelReason', 'abortDrop'],
        },
        'drag.fail': {
          target: '#drag.resolved.error',
          actions: { type: 'because', params: 'threw' },
        },
        'drop.timeout': {
          target: '#drag.resolved.error',
          actions: ['withdrawEffect', { type: 'because', params: 'timeout' }, 'abortDrop'],
        },
        'driver.destroy': {
          target: '#drag.resolved.cancel',
          actions: ['withdrawEffect', { type: 'because', params: 'destroyed' }, 'abortDrop'],
        },
      },
      states: {
        asking: {
          description: 'The target may veto.',
          entry: 'askForVeto',
          on: {
            'drop.approve': 'rendering',
            'drop.veto': {
              target: '#drag.resolved.none',
              actions: { type: 'because', params: 'vetoed' },
            },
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
              {
                guard: 'declined',
                target: '#drag.resolved.none',
                actions: { type: 'because', params: 'declined' },
              },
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
      initial: 'none',
      states: {
        copy: {
          type: 'final',
          description: 'Copied.',
          tags: 'taken',
          entry: [{ type: 'settleOn', params: 'copy' }, 'endSource'],
        },
        move: {
          type: 'final',
          description: 'Taken: the source deletes its own.',
          tags: 'taken',
          entry: [{ type: 'settleOn', params: 'move' }, 'endSource'],
        },
        link: {
          type: 'final',
          description: 'Linked.',
          tags: 'taken',
          entry: [{ type: 'settleOn', params: 'link' }, 'endSource'],
        },
        none: { type: 'final', description: 'Not taken.', entry: ['withdrawEffect', 'endSource'] },
        cancel: {
          type: 'final',
          description: 'Called off.',
          entry: ['withdrawEffect', 'endSource'],
        },
        error: { type: 'final', description: 'Failed.', entry: ['withdrawEffect', 'endSource'] },
      },
    },
  },
});

/** The states of one drag. The driver runs one actor of it for each drag. */
export const dragChart = portable(chart);
