// What the test apps have in common. Each holds `initial` as its framework's own kind of state,
// and gives that state to the functions below: a snapshot in React, a live object in the others.
import { accept, defineFormat, offer, text } from 'dragchart';
import { createDomHost } from 'dragchart/dom';
import { applySort } from 'dragchart/sortable';
import { takeCensus } from './census';

export const initial = {
  isMounted: true,
  /** Hidden with its state kept: by `Suspense` in React, and by `KeepAlive` in Vue. */
  isPutAway: false,
  hasOwnHost: false,
  /** Callbacks capture it when their options are made. */
  word: 'one',
  /** Predicates read it only when they are called. */
  isOpen: true,
  isBroken: false,
  takesText: true,
  refuses: false,
  /** With `followsHover`, `onOver` stores a new `hover` each time, and its options depend on that. */
  followsHover: false,
  hover: { count: 0 },
  /** The parents that have the source `s` and the target `t`. */
  sides: ['left'],
  /** The element of each source and target: `p`, `div` or none. */
  tag: 'div',
  hidesInHand: false,
  hasPreview: false,
  isSlow: false,
  /** More options for each source and each target. */
  forSources: {},
  forTargets: {},
  /** Sources that are keyed by position. */
  unkeyed: ['u', 'v'],
  /** The length of two more rows, of sources and of targets. */
  crowd: 0,
  lists: { A: ['a', 'b', 'c'], B: ['x', 'y'] },
};

export const log = [];
const renders = [];
const saves = [];
const letters = defineFormat('application/x-letters');
const app = { set: undefined, host: undefined };

/** Notes a render, and gives the text to show. */
export function show(id, ...values) {
  renders.push(id);
  return values.join(' ');
}

export const range = (length) => Array.from({ length }, (_, n) => n);

export function sourceOptions(id, { word, hasOwnHost, forSources }) {
  return {
    ...forSources,
    host: hasOwnHost ? app.host : undefined,
    // One that is given no id must behave as well.
    id: id === 'v0' ? undefined : id,
    offers: [offer(text, `${id} ${word}`)],
    onEnd: ({ result }) => log.push(`${id} ends ${result} ${word}`),
  };
}

export function targetOptions(id, state) {
  const { word, takesText, refuses, followsHover, hover, isSlow } = state;
  function receive(value) {
    log.push(`${id} ${word} takes ${value}`);
    return isSlow ? new Promise((resolve) => saves.push(resolve)) : true;
  }
  return {
    ...state.forTargets,
    id,
    host: state.hasOwnHost ? app.host : undefined,
    accepts: takesText ? [accept(text, receive)] : [],
    canAccept: () => (state.isBroken ? JSON.parse('') : state.isOpen),
    onLeave: () => log.push(`leave ${id}`),
    ...(refuses && { onOver: () => false }),
    ...(followsHover && { onOver: () => void app.set({ hover: { count: hover.count + 1 } }) }),
  };
}

export function listOptions(id, state) {
  const { word, lists } = state;
  return {
    id,
    format: letters,
    items: lists[id],
    canDrop: () => state.isOpen,
    onChange(change) {
      log.push(`${id} ${word} takes ${change.items} at ${change.index}`);
      app.set({ lists: applySort(lists, change) });
    },
  };
}

/** Gives the tests the means to start an app. `start` returns a function that changes its state. */
export function expose(start, version) {
  function begin(changes, hydrates) {
    app.host = createDomHost();
    app.set = start(document.querySelector('#root'), { ...initial, ...changes }, hydrates);
  }
  const set = (changes) => app.set(changes);
  Object.assign(window, { begin, set, log, renders, saves, version }, takeCensus());
}
