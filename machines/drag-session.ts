import { type AnyStateMachine, StateMachine } from 'xstate';
import { dragChart } from './drag-chart';
import { outcomeOf } from './outcome';

type Transition = AnyStateMachine['transition'];

/**
 * Gives the chart as a machine that is done once it has resolved. XState ends a machine only in a
 * final state at the top level, and the six results lie inside `resolved`.
 */
function doneWhenResolved(chart: typeof dragChart): typeof dragChart {
  const Machine: new (
    config: AnyStateMachine['config'],
    implementations: AnyStateMachine['implementations'],
  ) => AnyStateMachine = StateMachine;

  class DragSessionMachine extends Machine {
    override transition(...[snapshot, event, scope]: Parameters<Transition>) {
      // @xstate/test gives a scope with nothing to run actions, and the commands are actions.
      const actionExecutor = scope.actionExecutor ?? (() => {});
      const next = super.transition(snapshot, event, { ...scope, actionExecutor });
      const output = outcomeOf(next);
      if (!output) return next;
      return this.resolveState({
        value: next.value,
        context: next.context,
        status: 'done',
        output,
      });
    }

    override provide(...given: Parameters<AnyStateMachine['provide']>): AnyStateMachine {
      return new DragSessionMachine(this.config, super.provide(...given).implementations);
    }
  }

  return new DragSessionMachine(chart.config, chart.implementations) as typeof dragChart;
}

/**
 * One drag, from lift to outcome. It is done once it has resolved, with the outcome as its output.
 *
 * It has no `invoke` and no `after`: timers and async answers come in as events. What is to be done
 * is named by actions such as `enterTarget`. Each emits an event of its name, unless you `provide`
 * another. The only way to `resolved.move` is the receiver's `done`.
 *
 * @example
 * const actor = createActor(dragSessionMachine).start();
 * actor.send({ type: 'drag.start', sourceId: 'card-1', effects: ['move'] });
 * actor.getSnapshot().value; // 'dragging'
 */
export const dragSessionMachine = /* @__PURE__ */ doneWhenResolved(dragChart);
