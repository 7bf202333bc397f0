// Compiled outside the checkout, against the lowest XState that is supported.
import { type DragSessionContext, dragSessionMachine } from 'dragchart';
import { createActor } from 'xstate';

export type * as dom from 'dragchart/dom';
export type * as inspect from 'dragchart/inspect';
export type * as native from 'dragchart/native';
export type * as remote from 'dragchart/remote';
export type * as sortable from 'dragchart/sortable';
export type * as testing from 'dragchart/testing';
export type * as xdr from 'dragchart/xdr';

const actor = createActor(dragSessionMachine);
export const context: DragSessionContext = actor.getSnapshot().context;
actor.send({ type: 'drag.release' });
actor.getSnapshot().matches({ resolved: 'move' });
dragSessionMachine.provide({ actions: { enterTarget: ({ context }) => context.effect } });

// @ts-expect-error
actor.send({ type: 'drag.sideways' });
// @ts-expect-error
actor.getSnapshot().matches('sideways');
