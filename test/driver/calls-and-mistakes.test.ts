import { accept, createDriver, defineFormat, offer, text } from 'dragchart';
import { describe, expect, test } from 'vitest';
import { at, DROPPED, ENTERED, RECEIVED, rect, stage } from '../support/stage';

describe('rule 20: calls from callbacks', () => {
  test('run after the current step, in order', () => {
    const { driver, source, target, log } = stage();
    source();
    const handle = target('A', {
      onEnter: () => {
        driver.drop();
        handle.remove();
        driver.start('S');
        log.push('onEnter returns');
      },
    });
    driver.start('S', at(150, 50));
    expect(log).toEqual([
      'S start',
      'A enter 50,50 move',
      'onEnter returns',
      ...RECEIVED.slice(2),
      'S end move taken',
      'S start',
    ]);
  });

  test('a cancel from onDrop comes before the receiver', () => {
    const { driver, source, target, dragAndDrop, log } = stage();
    source();
    target('A', { onDrop: () => driver.cancel() });
    dragAndDrop();
    expect(log).toEqual([...DROPPED, 'S end cancel requested']);
  });

  test('a source added in onEnd can be started there', () => {
    const { driver, source, dragAndDrop, log } = stage();
    source('S', {
      onEnd: () => {
        source('T');
        driver.start('T');
      },
    });
    dragAndDrop();
    expect(log).toEqual(['S start', 'S end none no-target', 'T start']);
  });

  test('callbacks that cause each other for ever end the drag with an error', async () => {
    const { driver, source, target } = stage();
    source();
    target('A', { onOver: () => driver.pointerMove(at(150, 50)) });
    const outcome = driver.start('S', at(150, 50));
    driver.pointerMove(at(150, 50));
    expect((await outcome).error.message).toMatch(/keep causing each other/);
  });

  test('input that fits no state is ignored', async () => {
    const { driver, source, target, log, errors } = stage();
    source();
    target();
    driver.pointerUp(at(150, 50));
    driver.cancel();
    driver.start('S', { ...at(150, 50), pointerId: 1 });
    driver.pointerMove({ ...at(0, 0), pointerId: 2 });
    driver.pointerUp({ ...at(0, 0), pointerId: 2 });
    driver.pointerCancel({ pointerId: 2 });
    driver.destroy();
    source('T').update({ z: 1 });
    driver.pointerDown(at(10, 10));
    driver.pointerMove(at(150, 50));
    expect(await driver.start('T')).toEqual({ result: 'none', reason: 'destroyed', sourceId: 'T' });
    expect(log).toEqual([...ENTERED, 'A leave', 'S end cancel destroyed']);
    expect(errors).toEqual([]);
  });
});

describe("rule 21: a programmer's mistake", () => {
  test.each([
    [(s) => s.source(), 'source "S" exists already. Remove it first'],
    [(s) => s.target(), 'target "A" exists already. Remove it first'],
    [(s) => s.target(''), 'a target needs an id'],
    [(s) => s.driver.start('X'), 'there is no source "X". Add it first'],
    [(s) => s.driver.pointerDown({ ...at(0, 0), sourceId: 'X' }), 'there is no source "X"'],
    [(s) => s.driver.moveTo('X'), 'there is no target "X"'],
    [(s) => s.target('B', { parent: 'B' }), 'target "B": parent "B" makes a cycle'],
    [(s) => s.handle.update({ parent: 'child' }), 'target "A": parent "child" makes a cycle'],
    [(s) => s.driver.pointerMove(at(Number.NaN, 0)), 'pointerMove: x is NaN. Give a finite'],
    [(s) => s.driver.pointerUp(at(0, Infinity)), 'pointerUp: y is Infinity'],
    [(s) => s.driver.pointerDown(), 'pointerDown: x is undefined'],
    [
      (s) => s.driver.pointerMove({ ...at(0, 0), chain: [{ id: 'A' }] }),
      "pointerMove's chain: x is",
    ],
    [(s) => s.handle.update({ rect: rect(0, 0, -1, 5) }), 'target "A": rect.width is -1'],
    [(s) => s.handle.update({ effects: [] }), 'target "A": effects must list at least one'],
    [(s) => s.source('T', { effects: ['cut'] }), 'source "T": "cut" is no effect'],
    [(s) => s.source('T', { offers: ['x'] }), 'source "T": offers must be an array of offer('],
    [(s) => s.handle.update({ accepts: [text] }), 'accepts must be an array of accept('],
    [(s) => s.source('T', { press: { hold: -1 } }), 'source "T": hold is -1'],
    [(s) => s.driver.requestEffect('cut'), 'requestEffect: "cut" is no effect'],
    [() => createDriver({ keymap: 'amiga' }), '"amiga" is no keymap'],
    [() => createDriver({ dropTimeout: -5 }), 'dropTimeout is -5'],
    [() => createDriver({ dropTimeout: '5' }), 'dropTimeout is "5". Give a finite number'],
    [() => createDriver({ keymap: {} }), 'an object is no keymap'],
    [() => createDriver({ clock: {} }), 'clock.setTimeout is undefined. Give a function'],
    [() => createDriver({ clock: { setTimeout } }), 'clock.clearTimeout is undefined'],
    [() => createDriver({ onError: 1 }), 'createDriver: onError is 1. Give a function'],
    [(s) => s.target('B', { parent: s.handle }), "parent is an object. Give a target's id"],
    [(s) => s.driver.subscribe({ targetId: 'A' }), 'subscribe: the listener is an object'],
    [(s) => s.driver.subscribe(() => {}, 'A'), 'subscribe: "A" is no scope'],
    [(s) => s.driver.getSnapshot('A'), 'getSnapshot: "A" is no scope'],
    ...['canDrag', 'onStart', 'onFeedback', 'onEnd'].map((name) => [
      (s) => s.driver.addSource({ id: 'T', offers: [], [name]: false }),
      `source "T": ${name} is false. Give a function`,
    ]),
    ...['canAccept', 'onEnter', 'onOver', 'onDwell', 'onLeave', 'onDrop'].map((name) => [
      (s) => s.handle.update({ [name]: true }),
      `target "A": ${name} is true. Give a function`,
    ]),
    [() => defineFormat(' '), 'defineFormat needs a name'],
    [() => offer('text/plain', 'x'), 'offer needs a format first'],
    [() => accept(text), 'accept(text/plain) needs a function'],
  ])('%#: throws, and leaves the drag as it was', (mistake, message) => {
    const s = stage();
    s.source();
    const handle = s.target();
    s.target('child', { parent: 'A', rect: undefined });
    s.driver.start('S', at(150, 50));
    expect(() => mistake({ ...s, handle })).toThrow(message);
    s.driver.drop();
    expect(s.log).toEqual([...RECEIVED, 'S end move taken']);
  });

  test('throws at the call inside a callback too', () => {
    const { source, target, dragAndDrop, log } = stage();
    source('S', {
      onStart: () => {
        target('B', { rect: undefined });
        expect(() => target('B')).toThrow('exists already');
      },
    });
    dragAndDrop();
    expect(log).toEqual(['S start', 'S end none no-target']);
  });
});

test('a scope whose id is no string is refused, with the cure', () => {
  const { driver } = stage();
  expect(() => driver.subscribe(() => {}, { targetId: {} })).toThrow('Give the id, a string.');
  expect(() => driver.getSnapshot({ sourceId: 5 })).toThrow("the scope's id is 5");
});

test('an update cannot change an id, and may repeat it', () => {
  const { driver, source, target } = stage();
  for (const [id, registration] of Object.entries({ S: source(), A: target() })) {
    expect(() => registration.update({ id: 'other' })).toThrow(`"${id}": an id cannot change`);
    registration.update({ id });
  }
  driver.start('S');
  expect(driver.acceptingTargets()).toEqual(['A']);
});
