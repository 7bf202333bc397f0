// @vitest-environment jsdom
import { accept, html, offer, text } from 'dragchart';
import { createDomHost, defaultHost, draggable, dropTarget } from 'dragchart/dom';
import { createRecorder, replayRecording, simulateDrag } from 'dragchart/testing';
import { afterEach, beforeEach, expect, test } from 'vitest';

const $ = (selector) => document.querySelector(selector);
let received = [];

beforeEach(() => {
  document.body.innerHTML =
    '<p id="card"><b>Buy milk</b></p><div id="done"><h2>Done</h2><div id="inner"></div></div><hr>';
  received = [];
  draggable($('#card'), {
    id: 'card',
    offers: [offer(text, 'Buy milk')],
    onEnd: ({ result }) => result === 'move' && $('#card').remove(),
  });
  dropTarget($('#done'), {
    id: 'done',
    accepts: [accept(text, async (value, { x, y }) => received.push([value, x, y]))],
  });
});
afterEach(() => defaultHost().destroy());

test('drags one element to another, and leaves no mark', async () => {
  expect((await simulateDrag($('#card'), $('#done'))).result).toBe('move');
  expect(received).toEqual([['Buy milk', 0, 0]]);
  expect($('#card, [data-drop-effect], [data-drop-pending]')).toBeNull();
});

test('takes elements inside them, an effect and a point', async () => {
  const outcome = await simulateDrag($('b'), $('h2'), { effect: 'copy', at: { x: 5, y: 7 } });
  expect(outcome).toMatchObject({ result: 'copy', sourceId: 'card', targetId: 'done' });
  expect(received).toEqual([['Buy milk', 5, 7]]);
});

test('passes over an inner target that takes another format', async () => {
  dropTarget($('#inner'), { accepts: [accept(html, () => received.push('html'))] });
  expect((await simulateDrag($('#card'), $('#inner'))).targetId).toBe('done');
});

test('mixes ids and elements', async () => {
  const { driver } = defaultHost();
  expect((await simulateDrag($('#card'), 'done', { effect: 'copy' })).result).toBe('copy');
  expect((await simulateDrag('card', $('#done'), { driver })).result).toBe('move');
});

test('over an element that is no target, nothing is dropped', async () => {
  expect((await simulateDrag($('#card'), $('hr'))).reason).toBe('no-target');
});

test('names an element that is not draggable', async () => {
  await expect(simulateDrag($('h2'), $('#done'))).rejects.toThrow('this <h2> is not draggable');
});

test("what one host recorded replays on another's driver", async () => {
  const recorder = createRecorder();
  const host = createDomHost();
  host.update({ inspect: recorder.inspect });
  host.draggable($('h2'), { id: 'card', offers: [offer(text, 'Other')] });
  host.dropTarget($('hr'), { id: 'done', accepts: [accept(text, () => {})] });
  await simulateDrag($('h2'), $('hr'));
  host.destroy();
  await replayRecording(recorder.getRecording(), { driver: defaultHost().driver });
  expect(received).toEqual([['Buy milk', 0, 0]]);
  expect($('#card')).toBeNull();
});

test('a drag left in hand by a page that was cleared is called off', async () => {
  const old = document.body.appendChild(document.createElement('p'));
  draggable(old, { id: 'old', offers: [offer(text, 'Old')] });
  const outcome = defaultHost().driver.start('old');
  old.remove();
  expect((await simulateDrag($('#card'), $('#done'))).result).toBe('move');
  expect((await outcome).result).toBe('cancel');
});
