import { check, checkCallbacks, flawInPoint } from '../driver/checks';
import type { Driver } from '../driver/driver';
import type { Hit } from '../driver/input';
import { accept } from '../protocol/exchange';
import { defineFormat } from '../protocol/formats';
import type { Point } from '../protocol/geometry';
import { checkLimit, DEFAULT_TIMEOUT, MAX_TIMEOUT } from '../protocol/limits';
import { mistake } from '../protocol/mistake';
import { Link } from './link';
import { Mirror, type StandIn } from './mirror';
import { OutgoingDrop } from './outgoing-drop';
import { checkPort, type Port } from './port';
import { Readiness } from './readiness';
import type { SideOptions } from './side-options';

/** The options of `connectTargets`. */
export interface ConnectOptions extends SideOptions {
  /** A published target `plot` has the id `ID/plot` here. Default `remote-1`, `remote-2`, ... */
  readonly id?: string;
  /** Where the other side's 0,0 lies in this scene, and for `hitTest`. Default 0,0. */
  readonly offset?: Point;
  /** A local target that the published ones lie in and are clipped by. Default: none. */
  readonly parent?: string;
  /** The layer of the whole published scene, among its local siblings. Default 0. */
  readonly z?: number;
  /** Milliseconds from the release, after which a drop ends with `error`. Default 30,000. */
  readonly timeout?: number;
  /** Milliseconds from the call, after which `ready` gives `false`. Default: no limit. */
  readonly readyTimeout?: number;
}

/** The targets on the other side of a port. The methods need no `this`. */
export interface Connection {
  /**
   * `true` once the first list of targets has come. `false` if the connection closed or the other
   * side failed before that, and then `onError` hears the cause.
   */
  readonly ready: Promise<boolean>;
  /** The published targets at a point, innermost first, for a host that has its own hit test. */
  hitTest(local: Point): readonly Hit[];
  /** Changes the options that are given. `undefined` restores a default. */
  update(changes: Omit<ConnectOptions, 'id' | 'readyTimeout'>): void;
  /** Removes the targets, fails pending drops and stops listening. The port stays open. */
  close(): void;
}

let connections = 0;

/** Checks the options, and gives a copy of the offset. */
function checkedOffset({
  offset = { x: 0, y: 0 },
  timeout,
  readyTimeout,
  maxSize,
  onError,
}: ConnectOptions): Point {
  check("connectTargets's offset", flawInPoint(offset));
  checkLimit('connectTargets', 'timeout', timeout, MAX_TIMEOUT);
  checkLimit('connectTargets', 'readyTimeout', readyTimeout, MAX_TIMEOUT);
  checkLimit('connectTargets', 'maxSize', maxSize);
  checkCallbacks('connectTargets', { onError });
  return { x: offset.x, y: offset.y };
}

/**
 * Adds to a driver the targets that `publishTargets` publishes at the other end of a port.
 *
 * @example
 * const connection = connectTargets(driver, worker, { offset: { x: 400, y: 0 } });
 * await connection.ready;
 */
export function connectTargets(driver: Driver, port: Port, given: ConnectOptions = {}): Connection {
  if (typeof driver?.addTarget !== 'function') mistake('connectTargets needs a driver first.');
  checkPort('connectTargets', port);
  let options = { ...given };
  const offset = checkedOffset(options);
  const { id = `remote-${++connections}`, parent, z } = options;
  const root = driver.addTarget({ id, parent, z, accepts: [] });
  /** The pending drops, each under its number and under its drag's id. */
  const byNumber = new Map<unknown, OutgoingDrop>();
  const byDrag = new Map<string, OutgoingDrop>();
  let lastDrop = 0;
  const readiness = new Readiness((error) => link.report(error));

  const standIn: StandIn = (target) => ({
    onDrop(info) {
      const { dragId, sourceId } = info;
      const number = ++lastDrop;
      const drop = new OutgoingDrop(link, number, info);
      byNumber.set(number, drop);
      byDrag.set(dragId, drop);
      // The drag can end with no call to the target, as when its offer throws.
      const unsubscribe = driver.subscribe(
        ({ isPending }) => {
          if (isPending) return;
          unsubscribe();
          byNumber.delete(number);
          byDrag.delete(dragId);
          drop.fail(new Error('dragchart: the drag has ended.'));
        },
        { sourceId },
      );
      return drop.ask(target.id, options.timeout ?? DEFAULT_TIMEOUT);
    },
    accepts: target.formats.map((name) =>
      accept(
        defineFormat(name),
        (value, drop) => byDrag.get(drop.dragId)?.send(value, drop, options.maxSize) ?? false,
      ),
    ),
  });

  /** Fails the drops that the other side has not heard of. */
  function failAfter(lastHeard: number): void {
    const error = new Error('dragchart: the other side could not read a message.');
    for (const [number, drop] of byNumber) if ((number as number) > lastHeard) drop.fail(error);
  }

  const link: Link = new Link(port, 'source', () => options, {
    onMessage(message) {
      if (message.type === 'approve') byNumber.get(message.drop)?.approve();
      else if (message.type === 'done') byNumber.get(message.drop)?.finish(message);
      else if (message.type === 'unread') failAfter(message.drop);
      else if (message.type === 'targets') {
        mirror.apply(message, () => !link.isClosed);
        readiness.settle(true);
      }
    },
    onFault: (number, error) => byNumber.get(number)?.fail(error) ?? false,
    onPart(cause) {
      for (const drop of byNumber.values()) drop.fail(cause);
      mirror.clear();
    },
    onUnread(error) {
      for (const drop of byNumber.values()) drop.fail(error);
    },
    onRefuse: () => readiness.settle(false),
    onClose(isLost) {
      root.remove();
      if (isLost) readiness.fail('the port has closed');
      else readiness.settle(false);
    },
  });
  const mirror = new Mirror(driver, id, offset, standIn, link.report);
  link.open();
  readiness.watch(port, options.readyTimeout);

  return {
    ready: readiness.promise,
    hitTest: (local) => mirror.hitTest(local),
    update(changes) {
      const next = { ...options, ...changes };
      const nextOffset = checkedOffset(next);
      root.update({ parent: next.parent, z: next.z });
      options = next;
      mirror.moveTo(nextOffset);
    },
    close: () => link.close(),
  };
}
