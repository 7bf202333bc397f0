import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { createDriver, offer, text } from 'dragchart';
import { connectTargets, publishTargets } from 'dragchart/remote';
import { describe, expect, onTestFinished, test } from 'vitest';
import { deferred } from '../support/stage';
import { bridge } from './bridge';

function connect(port, options = {}) {
  const errors = [];
  const onError = ({ message }) => errors.push(message);
  return { ...connectTargets(createDriver(), port, { onError, ...options }), errors };
}

function channel() {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  return [port1, port2];
}

describe('ready is false, with the cause,', () => {
  test.each([
    ['throws as it loads', 'throw new Error("no plotter")', 'the worker failed (no plotter)'],
    ['ends without publishing', '', 'the port has closed'],
  ])('when the worker %s', async (_, script, cause) => {
    const worker = new Worker(script, { eval: true });
    const { ready, errors } = connect(worker);
    expect([await ready, errors]).toEqual([false, [expect.stringContaining(cause)]]);
    expect(worker.listenerCount('error')).toBe(0);
  });

  test('when the worker had exited before the call', async () => {
    const worker = new Worker('', { eval: true });
    await once(worker, 'exit');
    const { ready, errors } = connect(worker);
    expect([await ready, errors]).toEqual([false, [expect.stringContaining('has exited')]]);
  });

  test('when the other side speaks another version', async () => {
    const [near, far] = channel();
    const { ready, errors } = connect(near);
    far.postMessage({ dragchart: 2, side: 'targets', from: 'x', type: 'hello' });
    expect([await ready, errors]).toEqual([false, [expect.stringContaining('version 2')]]);
  });

  test('after readyTimeout, though targets that come later still count', async () => {
    const [near, far] = channel();
    const { ready, errors, hitTest } = connect(near, { readyTimeout: 1 });
    expect([await ready, errors]).toEqual([false, [expect.stringContaining('1 ms have passed')]]);
    const rect = { x: 0, y: 0, width: 9, height: 9 };
    publishTargets(far).addTarget({ id: 'A', rect, accepts: [] });
    await expect.poll(() => hitTest({ x: 1, y: 1 })).toHaveLength(1);
  });
});

describe('targets nested 65 deep', () => {
  const levels = Array.from({ length: 65 }, (_, level) => level);

  test.each([
    ['outermost first', levels],
    ['innermost first', levels.toReversed()],
    ['the middle last', [...levels.filter((level) => level !== 30), 30]],
  ])('are refused at the call, %s, and the others arrive', async (_, order) => {
    const { publish, connection, crossed, errors, source, dragAndDrop } = bridge();
    const add = (level) => publish(`t${level}`, { parent: `t${level - 1}` });
    for (const level of order.slice(0, -1)) add(level);
    expect(() => add(order.at(-1))).toThrow('at most 64 deep');
    await crossed();
    source();
    expect([await connection.ready, errors]).toEqual([true, []]);
    expect((await dragAndDrop()).result).toBe('move');
  });

  test('are refused at an update, until there is room', () => {
    const { publish } = bridge();
    const line = levels.slice(1).map((level) => publish(`t${level}`, { parent: `t${level - 1}` }));
    publish('top');
    expect(() => line[0].update({ parent: 'top' })).toThrow('at most 64 deep');
    line.at(-1).remove();
    expect(() => line[0].update({ parent: 'top' })).not.toThrow();
  });
});

describe('a message that cannot be read', () => {
  /** Has the next message of a type from one port arrive at the other as a `messageerror`. */
  function garble(from, to, type) {
    const post = from.postMessage.bind(from);
    from.postMessage = (message) =>
      message?.type === type
        ? setImmediate(() => to.dispatchEvent(new Event('messageerror')))
        : post(message);
  }

  test.each([
    ['ask', 'nearPort', 'farPort'],
    ['approve', 'farPort', 'nearPort'],
    ['data', 'nearPort', 'farPort'],
    ['done', 'farPort', 'nearPort'],
  ])('ends the drop with an error if it was its %s', async (type, from, to) => {
    const scene = bridge();
    garble(scene[from], scene[to], type);
    const { result, error } = await scene.drop({}, { offers: [offer(text, 'a')] });
    expect([result, error.message]).toEqual(['error', expect.stringContaining('not read')]);
  });

  test('leaves alone a far receiver that has its data', async () => {
    const { release, crossed, farPort } = bridge();
    const save = deferred();
    const { outcome } = await release({ receive: () => save.promise });
    await crossed();
    farPort.dispatchEvent(new Event('messageerror'));
    await crossed();
    save.resolve();
    expect((await outcome).result).toBe('move');
  });
});
