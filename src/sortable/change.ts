import type { Effect } from '../protocol/effects';
import { mistake } from '../protocol/mistake';
import { Pins } from './pins';

/** What a drop on a sortable list asks of the app's data. */
export interface SortChange<T> {
  /** What was dragged, in its list's order. */
  readonly items: readonly T[];
  /** The id of the list that they come from, or of a source that is no list. */
  readonly from: string;
  /** Where each was in that list. */
  readonly fromIndexes: readonly number[];
  /** The id of the list that they go to, or of a target that is no list. */
  readonly to: string;
  /** Where the first of them ends up. It is -1 for a drop on a row, or on a target that is no list. */
  readonly index: number;
  /** The item that they go in front of, which finds the place if the list changes meanwhile. */
  readonly before?: T;
  /** The item that they go behind, which finds the place where `before` cannot. */
  readonly after?: T;
  /** In a swap, the item that goes the other way. */
  readonly swap?: T;
  readonly effect: Effect;
}

interface ApplyOptions<T> {
  /** Makes the new item for a `copy`, such as one with a new id. Default: the item itself. */
  readonly copy?: (item: T) => T;
  /** As for `sortable`. */
  readonly itemId?: (item: T) => unknown;
  /** As for `sortable`. */
  readonly isPinned?: (item: T) => boolean;
  /** The id of the list, when one array is given. Default: `change.to`. */
  readonly list?: string;
}

type IdOf<T> = (item: T) => unknown;

/** An item is known by its `id`, or else by itself. */
export function defaultId(item: unknown): unknown {
  return (item as { id?: unknown } | null)?.id ?? item;
}

/** Where an item is, or -1. The place where it was is tried first, which tells twins apart. */
export function locate<T>(list: readonly T[], item: T, idOf: IdOf<T>, hint = -1): number {
  const id = idOf(item);
  if (hint in list && idOf(list[hint] as T) === id) return hint;
  return list.findIndex((other) => idOf(other) === id);
}

/** As `locate`, for many items: the list is gone through once at most. Each is found only once. */
function locateAll<T>(list: readonly T[], change: SortChange<T>, idOf: IdOf<T>): number[] {
  const { items, fromIndexes } = change;
  const found = items.map((item, n) => {
    const hint = fromIndexes[n] ?? -1;
    return hint in list && idOf(list[hint] as T) === idOf(item) ? hint : -1;
  });
  if (!found.includes(-1)) return found;
  const taken = new Set(found);
  const free = new Map<unknown, number[]>(items.map((item) => [idOf(item), []]));
  for (let index = list.length - 1; index >= 0; index--) {
    if (!taken.has(index)) free.get(idOf(list[index] as T))?.push(index);
  }
  return found.map((at, n) => (at < 0 ? (free.get(idOf(items[n] as T))?.pop() ?? -1) : at));
}

/**
 * The place that two anchors give, each where it is known. An anchor may itself have been moved since
 * the drop, and the index that the user saw then tells which to trust.
 */
export function placeBetween(
  after: number | undefined,
  before: number | undefined,
  index: number,
): number {
  if (after === undefined) return before ?? index;
  if (before === undefined) return Math.max(after + 1, index);
  const areApart = before <= after || before > after + 2;
  return areApart && Math.abs(after + 1 - index) < Math.abs(before - index) ? after + 1 : before;
}

/** Where a change's items go in a list that they have been taken out of. */
export function destination<T>(list: readonly T[], change: SortChange<T>, idOf: IdOf<T>): number {
  const { index } = change;
  const find = (side: 'before' | 'after', hint: number): number | undefined => {
    const at = side in change ? locate(list, change[side] as T, idOf, hint) : -1;
    return at < 0 ? undefined : at;
  };
  return placeBetween(find('after', index - 1), find('before', index), index);
}

/** `origin` is the list that the items come from, where that is known. */
function sorted<T>(
  list: readonly T[],
  id: string,
  change: SortChange<T>,
  { copy, itemId = defaultId }: ApplyOptions<T>,
  origin: readonly T[] | undefined,
): T[] {
  const { items, effect } = change;
  const isLeft = id === change.from && effect === 'move';
  const gone = new Set(isLeft ? locateAll(list, change, itemId) : []);
  const result = list.filter((_, index) => !gone.has(index));
  if (id !== change.to || change.index < 0) return result;
  // As they are now: an edit made meanwhile is kept, and what was deleted is not moved back in.
  const current = origin
    ? locateAll(origin, change, itemId).flatMap((at, n) => {
        if (at >= 0) return [origin[at] as T];
        return effect === 'move' ? [] : [items[n] as T];
      })
    : items;
  const index = destination(result, change, itemId);
  const added = effect === 'copy' && copy ? current.map((item) => copy(item)) : current;
  return [...result.slice(0, index), ...added, ...result.slice(index)];
}

/** `known` has the lists that the change touches, as far as they were given. */
function swapped<T>(
  id: string,
  change: SortChange<T>,
  idOf: IdOf<T>,
  known: ReadonlyMap<string, readonly T[]>,
): T[] {
  const result = [...(known.get(id) ?? [])];
  const [there, back] = [
    { list: change.from, item: change.items[0] as T, hint: change.fromIndexes[0] ?? 0 },
    { list: change.to, item: change.swap as T, hint: change.index },
  ].map(({ list, item, hint }) => {
    const items = known.get(list);
    const at = items ? locate(items, item, idOf, hint) : -1;
    // As it is now, and not at all if it has been deleted meanwhile.
    return { list, at, hint, now: items ? items.slice(at, at + 1) : [item] };
  });
  if (!there || !back || (there.list === back.list && (there.at < 0 || back.at < 0))) return result;
  for (const [here, other] of [
    [there, back],
    [back, there],
  ] as const) {
    if (here.list !== id) continue;
    result.splice(here.at < 0 ? here.hint : here.at, here.at < 0 ? 0 : 1, ...other.now);
  }
  return result;
}

function applyTo<T>(
  id: string,
  change: SortChange<T>,
  options: ApplyOptions<T>,
  known: ReadonlyMap<string, readonly T[]>,
): T[] {
  const { isPinned, itemId = defaultId } = options;
  if ('swap' in change) return swapped(id, change, itemId, known);
  const list = known.get(id) ?? [];
  const pins = Pins.in(list, isPinned);
  const origin = known.get(change.from);
  if (!pins.count) return sorted(list, id, change, options, origin);
  const pinned = new Set(pins.indexes);
  const others = list.filter((_, index) => !pinned.has(index));
  const index = pins.positionAt(change.index);
  const result = sorted(
    others,
    id,
    { ...change, index },
    options,
    origin === list ? others : origin,
  );
  for (const at of pinned) result.splice(at, 0, list[at] as T);
  return result;
}

/**
 * Applies a change to a list, or to lists by id, and returns the new data. It changes nothing that
 * it is given, and lists that the change does not touch keep their identity.
 *
 * @example
 * tasks = applySort(tasks, change);
 * board = applySort(board, change, { copy: (card) => ({ ...card, id: crypto.randomUUID() }) });
 */
export function applySort<T>(
  list: readonly T[],
  change: SortChange<T>,
  options?: ApplyOptions<T>,
): T[];
export function applySort<T, Lists extends { readonly [Id in keyof Lists]: readonly T[] }>(
  lists: Lists,
  change: SortChange<T>,
  options?: Omit<ApplyOptions<T>, 'list'>,
): Lists;
export function applySort<T>(
  data: readonly T[] | Readonly<Record<string, readonly T[]>>,
  change: SortChange<T>,
  options: ApplyOptions<T> = {},
): unknown {
  if (!Array.isArray(change?.items) || !data) {
    mistake('applySort takes your data first, and then the change that onChange was given.');
  }
  const { from, to } = change;
  if (Array.isArray(data)) {
    const { list = to } = options;
    return applyTo(list, change, options, new Map([[list, data]]));
  }
  const lists = new Map(Object.entries<readonly T[]>(data as Record<string, T[]>));
  if (change.index >= 0 && !lists.has(to)) {
    mistake(`applySort has no list "${to}" to put the items in. Key each list by its id.`);
  }
  const given = new Map(lists);
  for (const id of new Set(change.effect === 'move' ? [from, to] : [to])) {
    if (given.has(id)) lists.set(id, applyTo(id, change, options, given));
  }
  return Object.fromEntries(lists);
}
