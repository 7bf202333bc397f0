import { type Modifiers, sameModifiers } from '../protocol/keymaps';
import {
  check,
  checkDriver,
  flawInEffect,
  flawInFunction,
  flawInPoint,
  flawInScope,
} from './checks';
import { sessionsByDriver } from './discard';
import type { Driver } from './driver';
import { Environment } from './environment';
import type { HitIndex } from './hit-index';
import { isFrom, type PointerInput } from './input';
import { askForSource } from './late-sources';
import { acceptingTargets } from './matching';
import type { DriverOptions } from './options';
import { PressTracker } from './press-tracker';
import type { Session } from './session';
import { Sessions } from './sessions';
import type { Scope } from './snapshots';

/** A checked copy: hosts reuse their event objects, and a DOM event has no fields to spread. */
function read(caller: string, input: PointerInput): PointerInput {
  check(caller, flawInPoint(input));
  const { x, y, pointerId, modifiers } = input;
  const chain = input.chain?.map((hit) => {
    check(`${caller}'s chain`, flawInPoint(hit));
    return { id: hit.id, x: hit.x, y: hit.y };
  });
  return { x, y, pointerId, modifiers, chain };
}

/** Makes a driver. A host with its own hit test gives no `Index`, and so ships no R-tree. */
export function buildDriver(options: DriverOptions, Index?: typeof HitIndex): Driver {
  checkDriver(options);
  const environment = new Environment(options, Index, {
    onTargetChange: (entry) => sessions.inHand?.hover.noteChange(entry),
    onRunaway: () =>
      sessions.inHand?.fail(
        new Error(
          'dragchart: callbacks keep causing each other. Call the driver only on a change.',
        ),
      ),
  });
  const sessions: Sessions = new Sessions(environment);
  const presses = new PressTracker(sessions);
  const { queue, sources, targets } = environment;
  const { snapshots } = sessions;

  const withDrag = (step: (session: Session) => void): void =>
    queue.run(() => {
      const session = sessions.inHand;
      if (session) step(session);
    });

  /** Returns whether the keys have changed. */
  function holdKeys(modifiers: Modifiers | undefined): boolean {
    if (!modifiers || sameModifiers(modifiers, environment.modifiers)) return false;
    const { ctrl, shift, alt, meta } = modifiers;
    environment.modifiers = { ctrl: !!ctrl, shift: !!shift, alt: !!alt, meta: !!meta };
    return true;
  }

  const driver: Driver = {
    addSource: sources.add,
    addTarget: targets.add,

    pointerDown(input) {
      const { sourceId, pointerType, button } = input ?? {};
      const press = { ...read('pointerDown', input), sourceId, pointerType, button };
      if (sourceId !== undefined) sources.expect(sourceId);
      queue.run(() => {
        if (sessions.inHand) return;
        holdKeys(press.modifiers);
        presses.down(press);
      });
    },
    pointerMove(input) {
      const at = read('pointerMove', input);
      queue.run(() => {
        const hover = sessions.inHand?.hover;
        if (!isFrom(hover?.pointerId, at)) return;
        holdKeys(at.modifiers);
        if (hover) hover.moveTo(at);
        else presses.move(at);
      });
    },
    pointerUp(input) {
      const at = read('pointerUp', input);
      queue.run(() => {
        presses.end(at);
        const hover = sessions.inHand?.hover;
        if (isFrom(hover?.pointerId, at)) hover?.release(at, holdKeys(at.modifiers));
      });
    },
    pointerCancel: (input) =>
      queue.run(() => {
        presses.end(input);
        const session = sessions.inHand;
        if (isFrom(session?.hover.pointerId, input)) {
          session?.send({ type: 'drag.cancel', reason: 'pointer-lost' });
        }
      }),
    setModifiers(modifiers) {
      const held = { ...modifiers };
      queue.run(() => holdKeys(held) && sessions.inHand?.hover.ask());
    },

    start(sourceId, input) {
      const at = input && read('start', input);
      askForSource(driver, sourceId);
      sources.expect(sourceId);
      return new Promise((resolve) =>
        queue.run(() => {
          if (!sessions.inHand) holdKeys(at?.modifiers);
          sessions.start(sourceId, at, at, resolve);
          if (sessions.inHand) presses.end();
        }),
      );
    },
    moveTo(id, local, place) {
      if (id !== null) targets.expect(id);
      if (local) check('moveTo', flawInPoint(local));
      const rect = (id !== null && targets.find(id)?.rect) || { x: 0, y: 0, width: 0, height: 0 };
      const { x, y } = local ?? { x: rect.width / 2, y: rect.height / 2 };
      const chain = id === null ? [] : [{ id, x, y }];
      withDrag(({ hover }) =>
        hover.moveTo({
          x: rect.x + x,
          y: rect.y + y,
          chain,
          isNamed: true,
          place: place && { ...place },
        }),
      );
    },
    requestEffect(effect) {
      if (effect !== null) check('requestEffect', flawInEffect(effect));
      withDrag(({ hover }) => {
        if (hover.requested === effect) return;
        hover.requested = effect;
        hover.ask();
      });
    },
    drop: () => withDrag(({ hover }) => hover.release(undefined, false)),
    cancel: (dragId, reason = 'requested') =>
      queue.run(() => {
        if (dragId === undefined) presses.end();
        const id = dragId ?? snapshots.latestId;
        const session = [...sessions.bySource.values()].find((live) => live.id === id);
        session?.send({ type: 'drag.cancel', reason });
      }),
    acceptingTargets(among) {
      const session = sessions.inHand;
      if (!session) return [];
      // `canAccept` is user code, so its own driver calls must wait for the end of the listing.
      let ids: string[] = [];
      queue.runNow(() => {
        ids = acceptingTargets(session, among);
      });
      return ids;
    },

    getSnapshot: ((scope?: Scope) => {
      check('getSnapshot', flawInScope(scope));
      const [topic, key] = snapshots.select(scope);
      return topic.get(key);
    }) as Driver['getSnapshot'],
    subscribe: ((listener: (snapshot: object) => void, scope?: Scope) => {
      check('subscribe', flawInFunction('the listener', listener) || flawInScope(scope));
      const [topic, key] = snapshots.select(scope);
      return topic.subscribe(key, listener);
    }) as Driver['subscribe'],
    subscribeToOutcomes(listener) {
      check('subscribeToOutcomes', flawInFunction('the listener', listener));
      return snapshots.outcomes.subscribe('', (ending) => listener(...ending));
    },

    destroy: () =>
      queue.run(() => {
        presses.end();
        sources.close();
        targets.close();
        for (const session of [...sessions.bySource.values()])
          session.send({ type: 'driver.destroy' });
        snapshots.close();
      }),
  };
  sessionsByDriver.set(driver, sessions);
  return driver;
}
