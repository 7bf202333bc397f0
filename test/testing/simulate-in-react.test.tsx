// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { defaultHost } from 'dragchart/dom';
import { useSortable } from 'dragchart/react';
import { applySort } from 'dragchart/sortable';
import { simulateDrag } from 'dragchart/testing';
import { act as reactAct, useEffect, useState } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deferred } from '../support/stage';

function Tasks({ save = async () => {} }) {
  const [items, setItems] = useState(['Milk', 'Dog', 'Rent']);
  const [first, setFirst] = useState('');
  useEffect(() => setFirst(items[0]), [items]);
  const { ref, isPending } = useSortable({
    id: 'tasks',
    items,
    async onChange(change) {
      await save();
      setItems((now) => applySort(now, change));
    },
  });
  return (
    <>
      <h1>{isPending ? 'Saving' : `First: ${first}`}</h1>
      <ul ref={ref}>
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </>
  );
}

const drag = (item, onto) => simulateDrag(screen.getByText(item), screen.getByText(onto));
const shown = () => [...document.querySelectorAll('h1, ul > li')].map((it) => it.textContent);
const MOVED = ['First: Dog', 'Dog', 'Rent', 'Milk'];
const never = () => new Promise(() => {});

let logged: ReturnType<typeof vi.spyOn>;
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  logged = vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => {
  const calls = [...logged.mock.calls];
  cleanup();
  defaultHost().destroy();
  vi.useRealTimers();
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

test.each([
  ['by itself', (run) => run()],
  ["in Testing Library's act", act],
  ["in React's act", reactAct],
  ['under fake timers', (run) => vi.useFakeTimers() && run()],
])('%s, a drag leaves the DOM up to date with no warning', async (_, around) => {
  render(<Tasks />);
  await around(() => drag('Milk', 'Rent'));
  expect(shown()).toEqual(MOVED);
  expect(console.error).toBe(logged);
});

test('the page can be read while two saves are pending', async () => {
  const saves = [deferred(), deferred()];
  const waiting = [...saves];
  render(<Tasks save={() => waiting.shift().promise} />);
  const first = drag('Milk', 'Rent');
  await screen.findByText('Saving');
  const second = drag('Rent', 'Dog');
  saves[0].resolve();
  expect((await first).result).toBe('move');
  expect(shown()).toEqual(['Saving', 'Dog', 'Rent', 'Milk']);
  saves[1].resolve();
  await second;
  expect(shown()).toEqual(['First: Rent', 'Rent', 'Dog', 'Milk']);
  expect(console.error).toBe(logged);
});

test("other errors are logged during a drag, and React's warning again after its test", async () => {
  render(<Tasks save={never} />);
  drag('Milk', 'Rent');
  console.error('Mine');
  cleanup();
  render(<Tasks />);
  defaultHost().driver.start('tasks/Dog');
  defaultHost().driver.moveTo('tasks');
  defaultHost().driver.drop();
  await new Promise((resolve) => setTimeout(resolve));
  const messages = logged.mock.calls.splice(0).map(([message]) => message);
  await act(() => defaultHost().destroy());
  expect(messages).toContain('Mine');
  expect(messages.join()).toContain('not wrapped in act');
});

test.each([
  ['lifted by keys', () => fireEvent.keyDown(screen.getByText('Dog'), { key: ' ' })],
  ['lifted by code', () => act(() => void defaultHost().driver.start('tasks/Milk'))],
  ['waiting for its save', () => void drag('Milk', 'Dog')],
])('a test that ends with an item %s does not spoil the next', async (_, leave) => {
  render(<Tasks save={never} />);
  leave();
  expect(defaultHost().driver.getSnapshot().state).toMatch(/dragging|over-target|dropping/);
  cleanup();
  await Promise.resolve();
  render(<Tasks />);
  expect((await drag('Milk', 'Rent')).result).toBe('move');
  expect(shown()).toEqual(MOVED);
});

test("the same test's own drags are left alone", async () => {
  render(<Tasks save={never} />);
  drag('Milk', 'Rent');
  expect((await drag('Milk', 'Dog')).reason).toBe('pending');
  act(() => void defaultHost().driver.start('tasks/Dog'));
  expect((await drag('Rent', 'Dog')).reason).toBe('busy');
});
