import { fromTransition } from 'xstate';
import { getShortestPaths } from 'xstate/graph';
import type { DragState } from '../../machines/drag-session.types';
import { ALL_EFFECTS, DEFAULT_SOURCE_EFFECTS, type Effect } from '../protocol/effects';
import { outcomeOf, stateName } from '../recording/steps';
import type { DragAdapter, ExpectedDrag, StepName } from './adapter';
import { nameOf } from './coverage';
import { type Move, RULES, type Situation, STEP_NAMES, WAITS } from './moves';
import { type Trace, trace } from './trace';

/** Where a move has left the chart and the user's hand. */
export interface Stop extends Trace {
  /** Stops with one id have the same future. */
  readonly id: string;
  /** Absent at the start. */
  readonly move: Move | undefined;
  /** What the move puts to the test. Moves with one goal test the same thing. */
  readonly goal: string;
  readonly now: Situation;
  readonly expected: ExpectedDrag;
}

/** The chart as one adapter can drive it: a graph whose edges are the adapter's steps. */
export class Model {
  readonly start: Stop;
  private readonly steps: readonly StepName[];
  private readonly terms: Pick<Situation, 'effects' | 'keys'>;
  private readonly edges = new Map<string, Stop>();

  constructor(adapter: Pick<DragAdapter, 'effects' | 'keys'> & { [Name in StepName]?: unknown }) {
    const { effects = DEFAULT_SOURCE_EFFECTS, keys = ALL_EFFECTS } = adapter;
    this.terms = { effects, keys };
    this.steps = STEP_NAMES.filter((name) => adapter[name]);
    this.start = this.stopAt(trace(undefined, []));
  }

  movesFrom({ now }: Stop): Move[] {
    return this.steps.flatMap((type) => {
      const { when, values } = RULES[type];
      return when(now) ? (values?.(now).map((value) => ({ type, value })) ?? { type }) : [];
    });
  }

  /** Where a move leads, or nothing if it cannot be made from there. */
  follow(from: Stop, { type, value }: Move): Stop | undefined {
    const move = this.movesFrom(from).find((open) => open.type === type && open.value === value);
    if (!move) return undefined;
    const edge = `${from.id} ${type} ${value}`;
    if (!this.edges.has(edge)) this.edges.set(edge, this.stopAt(this.make(from, move), from, move));
    return this.edges.get(edge);
  }

  /** The shortest way from a stop to each goal that lies beyond it, the nearest first. */
  waysFrom(from: Stop): Stop[][] {
    const logic = fromTransition((stop: Stop, move: Move) => this.follow(stop, move) as Stop, from);
    return getShortestPaths(logic, {
      events: ({ context }) => this.movesFrom(context),
      serializeState: ({ context }) => `${context.id} ${context.goal}`,
    })
      .map(({ steps }) => steps.slice(1).map(({ event }) => event))
      .map((moves) => this.walk(from, moves))
      .filter((way) => way.length)
      .sort((one, other) => one.length - other.length);
  }

  /** The stops along some moves, as far as they can be made. */
  walk(from: Stop, moves: readonly Move[]): Stop[] {
    const stops: Stop[] = [];
    for (const move of moves) {
      const next = this.follow(stops.at(-1) ?? from, move);
      if (!next) break;
      stops.push(next);
    }
    return stops;
  }

  /** Makes a move, and goes on through the waits that the adapter cannot pause in. */
  private make(from: Stop, { type, value }: Move): Trace {
    const events = RULES[type].events(from.now, value);
    let traced = trace(from, events);
    for (const wait of WAITS) {
      const now = { ...from.now, state: stateName(traced.chart.value) };
      if (this.steps.includes(wait) || !RULES[wait].when(now)) continue;
      events.push(...RULES[wait].events(now, undefined));
      traced = trace(from, events);
    }
    return traced;
  }

  private stopAt(traced: Trace, from?: Stop, move?: Move): Stop {
    const { context, value } = traced.chart;
    const state = stateName(value);
    const { result = null, reason = null } = outcomeOf(traced.chart) ?? {};
    const target = (context.target?.id ?? null) as ExpectedDrag['target'];
    const expected = Object.freeze({
      state: state.split('.')[0] as DragState,
      target,
      effect: context.effect,
      result,
      reason,
    });
    const key = move?.type === 'holdKey' ? (move.value as Effect | null) : (from?.now.key ?? null);
    const hasDwelt = move?.type === 'dwell' || (!!from?.now.hasDwelt && from.now.target === target);
    const now = { ...this.terms, state, target, key, hasDwelt, hasReported: !!context.reported };
    const isOver = expected.state === 'over-target';
    const goal = [from?.now.state, move?.type, state, reason, isOver && context.effect]
      .concat(traced.transitions.map(nameOf))
      .join();
    const id = JSON.stringify([state, context, RULES.holdKey.when(now) && [key, hasDwelt]]);
    return { ...traced, id, move, goal, now, expected };
  }
}
