import { accept, offer, text } from 'dragchart';
import { connectTargets, publishTargets } from 'dragchart/remote';
import { expect, test } from 'vitest';
import { at, rect } from '../support/stage';
import { bridge } from './bridge';

/** The target that a drag finds at a point. */
function targetAt(driver, x, y) {
  const probe = driver.addSource({ id: 'probe', offers: [offer(text, '')] });
  driver.start('probe', at(x, y));
  const { targetId } = driver.getSnapshot();
  driver.cancel();
  probe.remove();
  return targetId;
}

test('hovering sends nothing, and follows updates and removals', async () => {
  const { source, publish, crossed, driver, heard, calls } = bridge();
  source();
  const target = publish('A', { defaultEffect: 'copy' });
  await crossed();
  heard.far.length = 0;
  driver.start('S', at(150, 50));
  target.update({ defaultEffect: undefined });
  await crossed();
  target.remove();
  await crossed();
  expect(calls()).toEqual([
    'S start',
    'S feedback far/A copy',
    'S feedback far/A move',
    'S feedback null none',
  ]);
  expect(heard.far).toEqual([]);
});

test('published ids keep clear of local ones, and the scene has an offset', async () => {
  const { target, publish, connection, driver } = bridge({ offset: at(1000, 10) });
  target('A');
  publish('A');
  expect(await connection.ready).toBe(true);
  expect([targetAt(driver, 150, 50), targetAt(driver, 1150, 50)]).toEqual(['A', 'far/A']);
  connection.update({ offset: at(2000, 0) });
  expect([targetAt(driver, 1150, 50), targetAt(driver, 2150, 50)]).toEqual([null, 'far/A']);
  expect(connection.hitTest(at(2150, 50))).toEqual([{ id: 'far/A', x: 50, y: 50 }]);
});

test("the published scene stays in its parent and its layer, an orphan's too", async () => {
  const { target, publish, connection, driver } = bridge({ parent: 'frame' });
  target('frame', { rect: rect(0, 0, 150, 100) });
  target('panel', { rect: rect(100, 0, 10, 100), parent: 'frame', z: 1 });
  publish('A', { z: 99, parent: 'gone' });
  await connection.ready;
  expect([105, 120, 160].map((x) => targetAt(driver, x, 5))).toEqual(['panel', 'far/A', null]);
  connection.update({ z: 2 });
  expect(targetAt(driver, 105, 5)).toBe('far/A');
});

test('nesting and order survive changes that cross together', async () => {
  const { publish, connection, crossed, driver, errors } = bridge();
  const chain = () => connection.hitTest(at(150, 50)).map(({ id }) => id);
  const inner = publish('inner', { parent: 'outer' });
  const outer = publish('outer');
  await crossed();
  expect(chain()).toEqual(['far/inner', 'far/outer']);
  outer.update({ z: 0 });
  inner.update({ parent: undefined });
  outer.update({ parent: 'inner' });
  await crossed();
  expect([chain(), targetAt(driver, 150, 50)]).toEqual([['far/outer', 'far/inner'], 'far/outer']);
  outer.update({ parent: undefined });
  inner.remove();
  publish('inner');
  await crossed();
  expect([chain(), targetAt(driver, 150, 50), errors]).toEqual([['far/inner'], 'far/inner', []]);
});

test('either side can close and start again on one port', async () => {
  const { publish, publisher, connection, connect, crossed, driver, farPort } = bridge();
  publish();
  connection.close();
  expect(await connection.ready).toBe(false);
  await connect().ready;
  expect(targetAt(driver, 150, 50)).toBe('far/A');
  publisher.close();
  await crossed();
  expect(targetAt(driver, 150, 50)).toBe(null);
  publishTargets(farPort).addTarget({
    id: 'B',
    rect: rect(0, 0, 9, 9),
    accepts: [accept(text, () => {})],
  });
  await crossed();
  expect(targetAt(driver, 1, 1)).toBe('far/B');
});

test("a port carries drags both ways, beside the user's own messages", async () => {
  const { drop, nearPort, farPort, errors } = bridge();
  const other = bridge();
  publishTargets(nearPort).addTarget({ id: 'B', accepts: [accept(text, () => {})] });
  await connectTargets(other.driver, farPort, { id: 'back' }).ready;
  for (const own of [null, 1, { type: 'bye' }]) farPort.postMessage(own);
  expect((await drop()).result).toBe('move');
  other.source();
  const outcome = other.driver.start('S');
  other.driver.moveTo('back/B');
  other.driver.drop();
  expect([(await outcome).result, errors]).toEqual(['move', []]);
});

test('closing from a callback leaves no target behind', async () => {
  const { source, publish, connection, crossed, driver } = bridge();
  source('S', { onFeedback: () => connection.close() });
  driver.start('S', at(150, 50));
  publish('A');
  publish('B');
  await crossed();
  expect(driver.acceptingTargets()).toEqual([]);
});

test('10,000 targets cross, and one more is refused', async () => {
  const { publish, connection, driver } = bridge();
  for (let n = 0; n < 10_000; n++) publish(`T${n}`, { rect: rect(n, 0, 1, 1) });
  expect(() => publish()).toThrow('at most 10000 targets');
  await connection.ready;
  expect(targetAt(driver, 9999, 0)).toBe('far/T9999');
});

test('mistakes throw at the call', () => {
  const { publish, connect, connection, driver } = bridge();
  const window = { postMessage() {}, addEventListener() {} };
  window.window = window;
  publish('A');
  expect(() => publish('A')).toThrow('exists already');
  expect(() => publish('B', { onOver() {} })).toThrow('onOver cannot be published');
  expect(() => publish('B'.repeat(4097))).toThrow('its id cannot be published');
  expect(() => publishTargets({})).toThrow('needs a MessagePort');
  expect(() => connectTargets(driver, window)).toThrow('takes no window');
  expect(() => connect()).toThrow('"far" exists already');
  expect(() => connect({ onError: 1 })).toThrow('onError is 1');
  expect(() => connect({ timeout: Infinity })).toThrow('timeout is Infinity');
  expect(() => connection.update({ offset: { x: 1 } })).toThrow('offset: y is undefined');
});
