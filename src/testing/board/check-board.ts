import { mistake } from '../../protocol/mistake';
import { type Board, CASE_KINDS, type Lists } from './adapter';

export const BOARD_FIELDS = [
  'lists',
  'sorted',
  'refusing',
  'skip',
  'quietTime',
  'timeout',
  'effects',
  'keys',
] as const satisfies (keyof Board)[];

export function isLists(value: unknown): value is Lists {
  const isNames = (list: unknown): boolean =>
    Array.isArray(list) && list.every((name) => typeof name === 'string');
  return value?.toString?.() === '[object Object]' && Object.values(value).every(isNames);
}

export function checkBoard(caller: string, board: Board): void {
  const refuse = (problem: string): never => mistake(`${caller}: ${problem}`);
  const { lists, sorted, refusing, skip = [] } = board;
  if (!isLists(lists)) {
    refuse("lists must give each list's items by name, as in { todo: ['Milk', 'Dog'], done: [] }.");
  }
  const items = Object.values(lists).flat();
  const unclear = items.find((item, index) => !item || items.indexOf(item) < index);
  if (unclear !== undefined) refuse(`"${unclear}" names no single item. Give each its own name.`);
  if (refusing !== undefined && !Object.hasOwn(lists, refusing)) {
    refuse(`refusing is "${refusing}". Name one of ${Object.keys(lists).join(', ')}.`);
  }
  const open = Object.entries(lists).filter(([name]) => name !== refusing);
  if (!open.some(([, list]) => list.length > 1)) refuse('no list has two items. Start with more.');
  if (open.length < 2 && !sorted) {
    refuse('an item has nowhere to go. Add a list, or set sorted: true.');
  }
  if (!Array.isArray(skip) || !skip.every((kind) => CASE_KINDS.includes(kind))) {
    refuse(`skip must be a list of ${CASE_KINDS.join(', ')}.`);
  }
  for (const name of ['quietTime', 'timeout'] as const) {
    const time = board[name] ?? 0;
    if (!Number.isFinite(time) || time < 0) refuse(`${name} is ${time}. Give milliseconds.`);
  }
}
