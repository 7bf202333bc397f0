import { assertEvent, assign, emit, setup } from 'xstate';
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
  DragSessionOutput,
} from './drag-session.types';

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

/** The context has a `place` only once a target has stated one. */
const noPlace = ({ place }: DragSessionContext) => place && { place: null };

/** A command, as it is until `provide` says otherwise: an event that the actor emits. */
const emitted = (type: DragSessionCommand['type']) =>
  emit<DragSessionContext, DragSessionEvent, undefined, DragSessionEvent, DragSessionCommand>(
    ({ context }) => ({ type, targetId: context.target?.id }),
  );

/** The guards and actions that the drag chart names. */
export const dragChartSetup = setup({
  types: {} as {
    context: DragSessionContext;
    events: DragSessionEvent;
    emitted: DragSessionCommand;
    output: DragSessionOutput;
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
      if (event.type !== 'drag.move' || !event.target) return { ...noTarget, ...noPlace(context) };
      const { target, requested } = event;
      const open = openEffects(context.sourceEffects, target.effects, requested);
      const suggested = suggestEffect(open, target.defaultEffect);
      const isSame = target.id === context.target?.id;
      const answer = isSame ? context.answer : null;
      const effect = answeredEffect(open, suggested, answer);
      const terms = { target, open, suggested, answer, effect };
      return isSame || !context.place ? terms : { ...terms, place: null };
    }),
    takeAnswer: assign(({ context, event }) => {
      assertEvent(event, 'target.answer');
      const answer = event.answer ?? null;
      const effect = answeredEffect(context.open, context.suggested, answer);
      return { answer, effect, ...(event.place ? { place: event.place } : noPlace(context)) };
    }),
    forgetTarget: assign(({ context }) => ({ ...noTarget, ...noPlace(context) })),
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
    withdrawEffect: assign({ effect: 'none' }),

    // The commands. Whoever runs the chart listens for them, or replaces them with `provide`.
    startSource: emitted('startSource'),
    enterTarget: emitted('enterTarget'),
    overTarget: emitted('overTarget'),
    dwellOnTarget: emitted('dwellOnTarget'),
    leaveTarget: emitted('leaveTarget'),
    askForVeto: emitted('askForVeto'),
    renderOffer: emitted('renderOffer'),
    callReceiver: emitted('callReceiver'),
    abortDrop: emitted('abortDrop'),
    endSource: emitted('endSource'),
  },
});
