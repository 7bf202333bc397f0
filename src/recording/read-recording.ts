import type { DragSessionEvent } from '../../machines/drag-session.types';
import { ALL_EFFECTS, DEFAULT_SOURCE_EFFECTS } from '../protocol/effects';
import { MAX_NESTING } from '../protocol/limits';
import { mistake } from '../protocol/mistake';
import { ALL_RESULTS } from '../protocol/outcome';
import { FORMAT, MAX_DRAGS, MAX_STEPS, type Recording, VERSION } from './recording';

/** Checks the value at a path, and returns a copy that has the known fields only. */
type Reader = (value: unknown, path: string) => unknown;
type Fields = Record<string, Reader>;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function show(value: unknown): string {
  if (value === undefined) return 'missing';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isObject(value)) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

const damaged = (path: string, value: unknown, wanted: string): never =>
  mistake(`${path} is ${show(value)}, but must be ${wanted}. Mend it, or record the drag again.`);

const plain =
  (wanted: string, fits: (value: unknown) => boolean): Reader =>
  (value, path) =>
    fits(value) ? value : damaged(path, value, wanted);

const oneOf = (...names: string[]): Reader =>
  plain(`one of ${names.join(', ')}`, (value) => names.includes(value as string));

const or =
  (absent: null | undefined, read: Reader): Reader =>
  (value, path) =>
    value === absent ? absent : read(value, path);

const list =
  (read: Reader, least: number, most: number): Reader =>
  (value, path) =>
    Array.isArray(value) && value.length >= least && value.length <= most
      ? value.map((item, index) => read(item, `${path}[${index}]`))
      : damaged(path, value, `a list of ${least} to ${most}`);

const object =
  (fields: Fields): Reader =>
  (value, path) => {
    if (!isObject(value)) return damaged(path, value, 'an object');
    const entries = Object.entries(fields).map(([key, read]) => [
      key,
      read(value[key], `${path}.${key}`),
    ]);
    return Object.fromEntries(entries.filter(([, field]) => field !== undefined));
  };

const name = plain('a string', (value) => typeof value === 'string');
const number = plain('a finite number', Number.isFinite);
const flag = plain('true or false', (value) => typeof value === 'boolean');
const effect = oneOf(...ALL_EFFECTS);
const effects = list(effect, 1, 100);
const dropEffect = oneOf(...ALL_EFFECTS, 'none');
const result = oneOf(...ALL_RESULTS);
const target = object({
  id: name,
  format: name,
  effects,
  defaultEffect: or(null, effect),
  x: number,
  y: number,
});

const json =
  (levels: number): Reader =>
  (value, path) => {
    if (typeof value !== 'object' || value === null) return value;
    if (levels === 0) return damaged(path, value, `no more than ${MAX_NESTING} levels deep`);
    const read = json(levels - 1);
    if (Array.isArray(value)) return value.map((item, index) => read(item, `${path}[${index}]`));
    const entries = Object.entries(value).map(([key, field]) => [
      key,
      read(field, `${path}.${key}`),
    ]);
    return Object.fromEntries(entries);
  };
const place = json(MAX_NESTING);

const EVENT_FIELDS: Record<DragSessionEvent['type'], Fields> = {
  'drag.start': { sourceId: name, effects },
  'drag.move': { target: or(null, target), requested: or(null, effect) },
  'drag.release': {},
  'drag.cancel': { reason: name },
  'drag.fail': {},
  'target.answer': { answer: or(null, dropEffect), place: or(undefined, place) },
  'target.dwell': {},
  'drop.approve': {},
  'drop.veto': {},
  'drop.timeout': {},
  'offer.ready': {},
  'receiver.report': { result },
  'receiver.done': { declined: or(undefined, flag) },
  'driver.destroy': {},
};

const type = oneOf(...Object.keys(EVENT_FIELDS));

function readEvent(value: unknown, path: string): DragSessionEvent {
  const event = object({ type })(value, path) as DragSessionEvent;
  return object({ type, ...EVENT_FIELDS[event.type] })(value, path) as DragSessionEvent;
}

/** A live event as it is recorded, or nothing if it is not one of the chart's. */
export function recordableEvent(event: { readonly type: string }): DragSessionEvent | undefined {
  // What the chart takes for a field that is left out.
  const defaults = {
    effects: DEFAULT_SOURCE_EFFECTS,
    target: null,
    requested: null,
    answer: null,
    reason: 'requested',
  };
  const given = Object.entries(event).filter(([, field]) => field !== undefined);
  try {
    return readEvent({ ...defaults, ...Object.fromEntries(given) }, 'event');
  } catch {
    return undefined;
  }
}

const outcome = object({
  result,
  reason: name,
  sourceId: name,
  targetId: or(undefined, name),
  format: or(undefined, name),
});
const step = object({ event: readEvent, state: name, effect: dropEffect });
const drag = object({ steps: list(step, 1, MAX_STEPS), outcome: or(null, outcome) });

/** Checks a parsed recording, and returns a copy. */
export function readRecording(value: unknown): Recording {
  if (!isObject(value) || value.format !== FORMAT) {
    mistake(`this is no recording: it lacks "format": "${FORMAT}". Give what getRecording() gave.`);
  }
  const { version } = value;
  if (typeof version === 'number' && version > VERSION) {
    mistake(
      `the recording is of version ${version}, newer than the version ${VERSION} that this release reads. Upgrade dragchart.`,
    );
  }
  if (version !== VERSION) damaged('recording.version', version, String(VERSION));
  const drags = list(drag, 0, MAX_DRAGS)(value.drags, 'recording.drags') as Recording['drags'];
  for (const [index, { steps }] of drags.entries()) {
    oneOf('drag.start')(steps[0]?.event.type, `recording.drags[${index}].steps[0].event.type`);
  }
  return { format: FORMAT, version: VERSION, drags };
}
