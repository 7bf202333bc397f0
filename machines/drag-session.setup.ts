import { assertEvent, assign } from 'xstate';
import {
  answeredEffect,
  DEFAULT_SOURCE_EFFECTS,
  type DropEffect,
  openEffects,
  suggestEffect,
} from '../src/protocol/effects';
import type { Reason } from '../src/protocol/outcome';
import type {
  DragSessionCommand,
  DragSessionContext,
  DragSessionEvent,
} from './drag-session.types';
import { setup } from './setup';

export const initialContext: DragSessionContext = {
  sourceId: null,
  sourceEffects: [],
  target: null,
  open: [],
  suggested: 'none',
  answer: null,
  effect: 'none',
  reported: null,
  reason: null,
};

const noTarget = {
  target: null,
  open: [],
  suggested: 'none',
  answer: null,
  effect: 'none',
} as const;

// An empty `assign` and not an empty function, because @xstate/test can run no other action.
const leftToDriver = assign<
  DragSessionContext,
  DragSessionEvent,
  undefined,
  DragSessionEvent,
  never
>({});

/** The guards and actions that the drag chart names. */
export const dragSessionSetup = setup({
  types: {} as {
    context: DragSessionContext;
    events: DragSessionEvent;
    emitted: DragSessionCommand;
  },
  guards: {
    isOverTarget: ({ event }) => event.type === 'drag.move' && !!event.target,
    isOverSameTarget: ({ context, event }) =>
      event.type === 'drag.move' && event.target?.id === context.target?.id,
    hasEffect: ({ context }) => context.effect !== 'none',
    hasNoEffect: ({ context }) => context.effect === 'none',
    hasOpenEffect: ({ context }) => context.open.length > 0,
    // A report can only ever leave the source with its data.
    reportsLess: ({ context, event }) =>
      event.type === 'receiver.report' &&
      (['none', 'cancel', 'error'].includes(event.result) ||
        (context.effect === 'move' && ['copy', 'link'].includes(event.result))),
    endsInMove: ({ context }) => (context.reported ?? context.effect) === 'move',
    endsInCopy: ({ context }) => (context.reported ?? context.effect) === 'copy',
    endsInLink: ({ context }) => (context.reported ?? context.effect) === 'link',
    declined: ({ event }) => event.type === 'receiver.done' && !!event.declined,
    reportedCancel: ({ context }) => context.reported === 'cancel',
    reportedError: ({ context }) => context.reported === 'error',
  },
  actions: {
    rememberSource: assign(({ event }) => {
      assertEvent(event, 'drag.start');
      return { sourceId: event.sourceId, sourceEffects: event.effects ?? DEFAULT_SOURCE_EFFECTS };
    }),
    negotiate: assign(({ context, event }) => {
      if (event.type !== 'drag.move' || !event.target) return noTarget;
      const { target, requested } = event;
      const open = openEffects(context.sourceEffects, target.effects, requested);
      const suggested = suggestEffect(open, target.defaultEffect);
      const answer = target.id === context.target?.id ? context.answer : null;
      return { target, open, suggested, answer, effect: answeredEffect(open, suggested, answer) };
    }),
    takeAnswer: assign(({ context, event }) => {
      assertEvent(event, 'target.answer');
      const answer = event.answer ?? null;
      return { answer, effect: answeredEffect(context.open, context.suggested, answer) };
    }),
    forgetTarget: assign(noTarget),
    takeReport: assign(({ event }) => {
      assertEvent(event, 'receiver.report');
      return { reported: event.result };
    }),
    because: assign((_, reason: Reason) => ({ reason })),
    takeCancelReason: assign(({ event }) => {
      assertEvent(event, 'drag.cancel');
      return { reason: event.reason ?? 'requested' };
    }),
    takeLastWord: assign(({ context }) => ({
      reason: context.reported ? ('reported' as const) : ('taken' as const),
    })),
    settleOn: assign((_, effect: DropEffect) => ({ effect })),

    // The commands. Whoever runs the chart says what they do, with `provide`.
    startSource: leftToDriver,
    enterTarget: leftToDriver,
    overTarget: leftToDriver,
    dwellOnTarget: leftToDriver,
    leaveTarget: leftToDriver,
    askForVeto: leftToDriver,
    renderOffer: leftToDriver,
    callReceiver: leftToDriver,
    abortDrop: leftToDriver,
    endSource: leftToDriver,
  },
});
