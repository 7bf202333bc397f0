import { isEffect } from '../protocol/effects';
import { mistake } from '../protocol/mistake';
import type { DragAdapter, StepName } from './adapter';
import type { BoardAdapter } from './board/adapter';
import { BOARD_FIELDS, checkBoard } from './board/check-board';
import { STEP_NAMES, WAITS } from './moves';

const FUNCTIONS = ['setup', 'teardown', 'check', ...STEP_NAMES] as const;
const BOARD_FUNCTIONS = ['read', 'readStored', 'wait'] as const;
const LISTS = ['effects', 'keys'] as const;

/** Steps that no case could reach without one of some others. */
const NEEDS: Partial<Record<StepName, readonly StepName[]>> = {
  vetoDrop: ['approveDrop'],
  declineSave: ['finishSave'],
  report: ['finishSave'],
  failSave: WAITS,
  cancelDrop: WAITS,
  timeOut: WAITS,
};

const refuse = (problem: string): never => mistake(`generateDragTests: ${problem}`);

type AnyAdapter = { readonly [Name in keyof DragAdapter | keyof BoardAdapter<unknown>]?: unknown };

export function checkAdapter(adapter: AnyAdapter): void {
  if (!adapter?.lift || !adapter.release) refuse('the adapter needs lift and release. Add both.');
  const isBoard = Object.hasOwn(adapter, 'lists');
  const functions = isBoard ? [...FUNCTIONS, ...BOARD_FUNCTIONS] : FUNCTIONS;
  const known: string[] = [...functions, ...(isBoard ? BOARD_FIELDS : LISTS)];
  if (isBoard) {
    checkBoard('generateDragTests', adapter as BoardAdapter<unknown>);
    if (!adapter.setup || !adapter.read || !adapter.hoverAccepting) {
      refuse('an adapter with lists needs setup, read and hoverAccepting. Add all three.');
    }
  } else if (Object.hasOwn(adapter, 'read')) {
    refuse('read needs lists, the items that each case starts with. Add it.');
  }
  for (const name of Object.keys(adapter)) {
    if (!known.includes(name)) refuse(`an adapter has no "${name}". Use ${known.join(', ')}.`);
  }
  for (const name of functions) {
    if (adapter[name] !== undefined && typeof adapter[name] !== 'function') {
      refuse(`${name} is no function. Make it one, or leave it out.`);
    }
  }
  for (const name of LISTS) {
    const list = adapter[name];
    if (list !== undefined && !(Array.isArray(list) && list.length && list.every(isEffect))) {
      refuse(`${name} must list at least one of 'copy', 'move' or 'link', and nothing else.`);
    }
  }
  for (const name of STEP_NAMES) {
    const needs = NEEDS[name];
    if (adapter[name] && needs && !needs.some((other) => adapter[other])) {
      refuse(
        `${name} acts on a drop that is waiting. Add ${needs.join(' or ')}, so that it waits.`,
      );
    }
  }
}
