import type { DomHost } from '../dom/internal';
import { mistake } from '../protocol/mistake';

/** How long two components may have one id. It allows for one that is animated out. */
const PATIENCE = 2000;

/** For each id, the component that has it and then those that wait for it. */
const linesByHost = /* @__PURE__ */ new WeakMap<DomHost, Map<string, (() => void)[]>>();

/**
 * Calls `take` as soon as no other component has the id, and returns a function that lets go of it.
 * A framework may well mount the next holder of an id before it unmounts the last.
 */
export function claim(host: DomHost, kind: string, id: string, take: () => void): () => void {
  const lines = linesByHost.get(host) ?? new Map<string, (() => void)[]>();
  linesByHost.set(host, lines);
  const key = `${kind} id "${id}"`;
  const line = lines.get(key) ?? [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const turn = (): void => {
    clearTimeout(timer);
    take();
  };
  if (line.length) {
    const complain = (): never => mistake(`two components have the ${key}. Give each its own.`);
    timer = setTimeout(complain, PATIENCE);
  } else take();
  line.push(turn);
  lines.set(key, line);

  return () => {
    const place = line.indexOf(turn);
    clearTimeout(timer);
    line.splice(place, 1);
    if (!line.length) lines.delete(key);
    else if (place === 0) line[0]?.();
  };
}
