import { isEffect } from '../../protocol/effects';
import type { Model, Stop } from '../model';
import { describeMove, type Move } from '../moves';
import { finish, planPaths } from '../paths';
import type { Board, CaseKind } from './adapter';
import { type Route, routesOn } from './routes';

/** One step of one of a case's drags. */
export interface Action {
  readonly turn: number;
  readonly route: Route;
  readonly stop: Stop;
  readonly text: string;
}

/** A case. */
export interface Scenario {
  readonly name: string;
  readonly actions: readonly Action[];
  /** Whether each item has one right position. */
  readonly isOrdered: boolean;
}

type Path = readonly Stop[];
type Drag = readonly [Route, Path];

const endOf = (path: Path): Stop => path.at(-1) as Stop;
const isPending = ({ expected }: Stop): boolean => expected.state === 'dropping';

function describe(move: Move, { item, to, before, isInPlace }: Route, board: Board): string {
  if (move.type === 'lift') return `lift ${item}`;
  if (move.type === 'hoverRefusing') return `hover ${board.refusing ?? 'refusing'}`;
  if (move.type !== 'hoverAccepting') return describeMove(move);
  if (isInPlace) return 'hover its own place';
  if (!board.sorted) return `hover ${to}`;
  return before === null ? `hover the end of ${to}` : `hover ${to} before ${before}`;
}

/** The shortest path to each way in which a drag can come to nothing, and leave a driver. */
function failuresOf(model: Model): Path[] {
  const byKind = new Map<string, Path>();
  for (const way of model.waysFrom(model.start)) {
    const { result, reason } = endOf(way).expected;
    if (!result || isEffect(result) || reason === 'destroyed') continue;
    const kind = `${result} ${reason} ${way.at(-2)?.now.state}`;
    if (!byKind.has(kind)) byKind.set(kind, way);
  }
  return [...byKind.values()];
}

/** Every case for one board: the chart's paths, each kind of place, and sequences of drags. */
export function planScenarios(model: Model, board: Board): Scenario[] {
  const { main, second, back, places, emptying, pair } = routesOn(board);
  const aim: Move[] = [{ type: 'lift' }, { type: 'hoverAccepting' }];
  const success = finish(model, model.walk(model.start, aim));
  const copying = finish(
    model,
    model.walk(model.start, [...aim, { type: 'holdKey', value: 'copy' }]),
  );
  const failures = failuresOf(model);
  const failedSave = failures.findLast((path) => endOf(path).move?.type === 'failSave');
  const doesMove = endOf(success).expected.result === 'move';
  const scenarios: Scenario[] = [];

  const actionsOf = ([route, path]: Drag, turn: number): Action[] =>
    path.map((stop) => ({ turn, route, stop, text: describe(stop.move as Move, route, board) }));
  function add(kind: CaseKind | undefined, title: string, actions: Action[], isOrdered = true) {
    const name = `${title}: ${actions.map(({ text }) => text).join(', ')}`;
    if (kind && board.skip?.includes(kind)) return;
    if (scenarios.some((other) => other.name === name)) return;
    scenarios.push({ name, actions, isOrdered: !!board.sorted && isOrdered });
  }
  const inTurn = (kind: CaseKind, ...drags: Drag[]): void =>
    add(kind, kind, drags.flatMap(actionsOf));

  for (const path of planPaths(model)) {
    add(undefined, `${endOf(path).expected.result}`, actionsOf([main, path], 0));
  }
  for (const [name, route] of places) {
    const kind = name === 'across the other way' ? 'back' : 'place';
    if (doesMove || !route.isInPlace) add(kind, `${kind}, ${name}`, actionsOf([route, success], 0));
  }
  for (const failure of failures) {
    inTurn('retry', [main, failure], [main, success]);
    if (pair.length) inTurn('retry', [main, failure], [second, success]);
  }
  inTurn('next', [main, success], [second, success]);
  if (failedSave) inTurn('next', [main, success], [second, failedSave]);
  if (doesMove && endOf(copying).expected.result === 'copy') {
    inTurn('next', [main, copying], [main, success]);
    // A copy that has its original's id would go along.
    inTurn('back', [main, copying], [main, success], [back, success]);
  }
  if (doesMove) {
    inTurn('back', [main, success], [back, success]);
    if (emptying.length) inTurn('back', ...emptying.map((route): Drag => [route, success]));
  }

  const [one, other] = pair;
  if (!one || !other || !success.some(isPending)) return scenarios;
  // Two items that go to one empty list have no neighbour to keep them in order.
  const isOrdered = one.to === one.from || one.before !== null;
  /** A drag as far as its last wait, and the step that ends it. */
  function split(route: Route, path: Path, turn: number): [Action[], Action] {
    const actions = actionsOf([route, path], turn);
    const ending = actions.pop() as Action;
    return [actions, { ...ending, text: ending.text.replace('the', `${route.item}'s`) }];
  }
  const endings = failedSave ? [success, failedSave] : [success];
  for (const path of endings) {
    const [start, end] = split(one, path, 0);
    for (const nextPath of endings) {
      const [nextStart, nextEnd] = split(other, nextPath, 1);
      add('overlap', 'overlap', [...start, ...nextStart, end, nextEnd], isOrdered);
      add('overlap', 'overlap', [...start, ...nextStart, nextEnd, end], isOrdered);
    }
    // The first save ends while the second item is in hand.
    const [lift, ...rest] = actionsOf([other, success], 1);
    add('overlap', 'overlap', [...start, lift as Action, end, ...rest], isOrdered);
  }
  return scenarios;
}
