// @vitest-environment jsdom
import { accept, html, offer, text } from 'dragchart';
import { defaultHost, dropTarget } from 'dragchart/dom';
import * as forReact from 'dragchart/react';
import * as forVue from 'dragchart/vue';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { createApp, h, nextTick } from 'vue';
import { IDLE } from '../../src/driver/snapshots';
import { reactive } from '../../src/svelte/use-binding';

afterEach(() => defaultHost().destroy());

const accepts = [accept(text, () => {})];
const container = () => document.body.appendChild(document.createElement('div'));

function Column({ seen }) {
  const { ref, isInside } = forReact.useDropTarget({ id: 'column', accepts });
  seen.push(isInside);
  const cards = ['one', 'two'].map((id) => createElement('li', { id, key: id }));
  return createElement('ul', { ref }, cards);
}
const Bin = () => forReact.useDragState().formats.join();

/** Makes targets of the two cards in a column, and gives the steps of a drag through them. */
function stepsThrough(root) {
  const { driver } = defaultHost();
  for (const card of root.querySelectorAll('li')) dropTarget(card, { id: card.id, accepts });
  driver.addSource({ id: 'note', offers: [offer(text, 'Milk'), offer(html, '<b>Milk</b>')] });
  const moves = ['one', 'two', 'column', null].map((id) => () => driver.moveTo(id));
  return [() => void driver.start('note'), ...moves];
}

test('in React, a column renders as the drag goes in and out, and not between its cards', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const seen = [];
  const element = container();
  const root = createRoot(element);
  onTestFinished(() => act(() => root.unmount()));
  await act(() =>
    root.render([Column, Bin].map((part, key) => createElement(part, { key, seen }))),
  );
  for (const step of stepsThrough(element)) await act(step);
  expect([seen, element.textContent]).toEqual([[false, true, false], 'text/plain,text/html']);
  await act(() => defaultHost().driver.cancel());
});

test('in Vue, a column is inside over its cards, and over only itself', async () => {
  const element = container();
  const app = createApp({
    setup() {
      const { ref, isInside, isOver } = forVue.useDropTarget({ id: 'column', accepts });
      const drag = forVue.useDragState();
      return () =>
        h('ul', { ref, title: `${isInside.value} ${isOver.value} ${drag.value.formats.length}` }, [
          h('li', { id: 'one' }),
          h('li', { id: 'two' }),
        ]);
    },
  });
  app.mount(element);
  onTestFinished(() => app.unmount());
  await nextTick();
  const seen = [];
  for (const step of stepsThrough(element)) {
    step();
    await nextTick();
    seen.push(element.firstChild.title);
  }
  expect(seen).toEqual([
    'false false 2',
    'true false 2',
    'true false 2',
    'true true 2',
    'false false 2',
  ]);
});

test("Svelte's copy of the drag has its formats", () => {
  const [drag, write] = reactive(IDLE);
  expect(drag.formats).toEqual([]);
  stepsThrough(container())[0]();
  write(defaultHost().driver.getSnapshot());
  expect(drag.formats).toEqual(['text/plain', 'text/html']);
});
