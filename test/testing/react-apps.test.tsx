// @vitest-environment jsdom
import { render } from '@testing-library/react';
import { domAdapter, generateDragTests } from 'dragchart/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { BUGS } from './apps/bugs';
import { load } from './apps/plant';
import { COLUMNS, createServer, TASKS } from './apps/server';

/** All that each app's author writes. */
const ADAPTERS = {
  'plain-board': (Board) =>
    domAdapter({
      lists: COLUMNS,
      refusing: 'archive',
      temporary: '.over, .saving',
      open: (save) => render(<Board initial={COLUMNS} save={save} />),
    }),
  'plain-list': (List) =>
    domAdapter({
      lists: TASKS,
      sorted: true,
      effects: ['move'],
      saves: false,
      open: () => render(<List initial={TASKS} />),
    }),
  'sortable-board': (Board) =>
    domAdapter({
      lists: COLUMNS,
      sorted: true,
      refusing: 'archive',
      saves: '/api/moves',
      open() {
        const server = createServer();
        vi.stubGlobal('fetch', async (_, init) => new Response(server.answer(init?.body)));
        return { ...render(<Board />), server };
      },
      readStored: ({ server }) => server.titles(),
    }),
  'sortable-list': (List) =>
    domAdapter({
      lists: TASKS,
      sorted: true,
      effects: ['move'],
      open: (save) => render(<List initial={TASKS} save={save} />, { reactStrictMode: true }),
    }),
};

let logged: ReturnType<typeof vi.spyOn>;
beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  logged = vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe.each(Object.keys(ADAPTERS))('%s', async (app) => {
  let App = await load(app);
  const { cases } = generateDragTests(ADAPTERS[app]((props) => <App {...props} />));
  const Sound = App;
  const caseWith = (part) => cases.find(({ name }) => name.includes(part));
  const catching = BUGS[app].map(([, part]) => caseWith(part));
  // jsdom is slow to give styles, so the largest suite is run whole only in a browser.
  const isRun = (each) =>
    app !== 'sortable-board' || catching.includes(each) || /^(place|back)/.test(each.name);

  test.each(cases.filter(isRun))('passes $name', async ({ run }) => {
    App = Sound;
    await run();
    expect(logged.mock.calls).toEqual([]);
    expect(document.querySelector('li')).toBeNull();
  });

  for (const [bug, part, says, ...edits] of BUGS[app]) {
    test(`is caught if it ${bug}`, async () => {
      App = await load(app, edits);
      await expect(caseWith(part).run()).rejects.toThrow(`dragchart: ${says}, after:\n  1. lift`);
    });
  }
});
