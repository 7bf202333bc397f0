import type { DragAdapter, StepName } from './adapter';
import type { BoardAdapter } from './board/adapter';
import { routesOn } from './board/routes';
import { runScenario } from './board/run-scenario';
import { planScenarios } from './board/scenarios';
import { checkAdapter } from './check-adapter';
import { type DragCoverage, measureCoverage } from './coverage';
import { Model } from './model';
import { STEP_NAMES } from './moves';
import { planPaths } from './paths';
import { describePath, runPath } from './run-path';

/** One whole drag, or a sequence of them, for any test runner. */
export interface DragTestCase<Given extends unknown[] = []> {
  /** The result and the steps, such as `cancel: lift, press Escape`. The same on every run. */
  readonly name: string;
  /** Rejects with the steps that show a fault. It needs no `this`. */
  run(...given: Given): Promise<void>;
}

/** What `generateDragTests` gives. */
export interface DragTests<Given extends unknown[] = []> {
  readonly cases: readonly DragTestCase<Given>[];
  readonly coverage: DragCoverage;
}

const leftOutOf = (adapter: { [Name in StepName]?: unknown }): string[] =>
  STEP_NAMES.filter((name) => !adapter[name]);

function testsOfBoard<App, Given extends unknown[]>(
  adapter: BoardAdapter<App, Given>,
): DragTests<Given> {
  const model = new Model(adapter);
  const scenarios = planScenarios(model, adapter);
  const stops = scenarios.flatMap(({ actions }) => actions.map(({ stop }) => stop));
  const coverage = measureCoverage(stops, leftOutOf(adapter));
  const notes = Object.entries({
    'kinds of case skipped': adapter.skip ?? [],
    'more cases would come with': routesOn(adapter).lacking,
  }).flatMap(([note, names]) => (names.length ? `${note}: ${names.join(', ')}` : []));
  return {
    cases: scenarios.map((scenario) => ({
      name: scenario.name,
      run: (...given) => runScenario(adapter, scenario, model.start.expected, given),
    })),
    coverage: { ...coverage, report: [coverage.report, ...notes].join('\n') },
  };
}

function testsOfOneDrag<App>(adapter: DragAdapter<App>): DragTests {
  const model = new Model(adapter);
  const paths = planPaths(model);
  return {
    cases: paths.map((path) => ({
      name: `${path.at(-1)?.expected.result}: ${describePath(path).join(', ')}`,
      run: () => runPath(adapter, model, path),
    })),
    coverage: measureCoverage(paths.flat(), leftOutOf(adapter)),
  };
}

/**
 * Generates a suite for an app with lists of items: the paths of `dragSessionMachine`, drops in each
 * kind of place, retries and overlapping saves. After each step it checks where the items are.
 *
 * @example
 * const lists = { todo: ['Milk', 'Dog', 'Rent'], done: [] };
 * const { cases } = generateDragTests(
 *   domAdapter({ lists, open: (save) => render(<Board initial={lists} save={save} />) }),
 * );
 * for (const { name, run } of cases) test(name, run);
 */
export function generateDragTests<App, Given extends unknown[] = []>(
  adapter: BoardAdapter<App, Given>,
): DragTests<Given>;
/**
 * Generates, from `dragSessionMachine`, the drags that reach all of the chart that an adapter can.
 *
 * @example
 * const { cases } = generateDragTests({
 *   setup: openBoard,
 *   lift: (board) => board.lift('card'),
 *   hoverAccepting: (board) => board.hover('done'),
 *   release: (board) => board.release(),
 *   check: (board, { result }) => expect(board.has('todo', 'card')).toBe(result !== 'move'),
 * });
 * for (const { name, run } of cases) test(name, run);
 */
export function generateDragTests<App = undefined>(adapter: DragAdapter<App>): DragTests;
export function generateDragTests(
  adapter: BoardAdapter<unknown> | DragAdapter<unknown>,
): DragTests {
  checkAdapter(adapter);
  return Object.hasOwn(adapter, 'lists')
    ? testsOfBoard(adapter as BoardAdapter<unknown>)
    : testsOfOneDrag(adapter as DragAdapter<unknown>);
}
