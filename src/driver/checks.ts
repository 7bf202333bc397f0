import { isEffect } from '../protocol/effects';
import type { Acceptance, Offer } from '../protocol/exchange';
import type { Point } from '../protocol/geometry';
import { resolveKeymap } from '../protocol/keymaps';
import { mistake } from '../protocol/mistake';
import type { DriverOptions, Placement, SourceOptions, TargetOptions } from './options';

/** What is wrong and how to mend it. It is empty when all is well. */
export type Flaw = string;

const EFFECT_NAMES = "'copy', 'move' or 'link'";

/** Throws if there is a flaw. */
export function check(who: string, flaw: Flaw): void {
  if (flaw) mistake(`${who}: ${flaw}`);
}

/** A value as it would be written, so that "5" is told from 5. */
function shown(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  return value && typeof value === 'object' ? 'an object' : String(value);
}

export function flawInFunction(name: string, value: unknown): Flaw {
  return typeof value === 'function' ? '' : `${name} is ${shown(value)}. Give a function.`;
}

function flawInCallback(name: string, value: unknown): Flaw {
  return value === undefined || value === null ? '' : flawInFunction(name, value);
}

/** Checks some optional callbacks, given by name. */
export function checkCallbacks(who: string, callbacks: Record<string, unknown>): void {
  for (const name in callbacks) check(who, flawInCallback(name, callbacks[name]));
}

function flawInNumber(name: string, value: unknown, least = -Infinity): Flaw {
  return Number.isFinite(value) && (value as number) >= least
    ? ''
    : `${name} is ${shown(value)}. Give a finite number${least ? '' : ', 0 or more'}.`;
}

function flawInAmount([name, value = 0]: [string, unknown]): Flaw {
  return flawInNumber(name, value, 0);
}

function firstFlaw<T>(list: readonly T[], flawIn: (item: T) => Flaw): Flaw {
  return list.map(flawIn).find(Boolean) ?? '';
}

export function flawInPoint(point: Point): Flaw {
  return flawInNumber('x', point?.x) || flawInNumber('y', point?.y);
}

export function flawInEffect(effect: unknown): Flaw {
  return isEffect(effect) ? '' : `${shown(effect)} is no effect. Use ${EFFECT_NAMES}.`;
}

function flawInEffects(effects: unknown): Flaw {
  return Array.isArray(effects) && effects.length
    ? firstFlaw(effects, flawInEffect)
    : `effects must list at least one of ${EFFECT_NAMES}.`;
}

function flawInGesture({ keymap, press }: DriverOptions): Flaw {
  return typeof resolveKeymap(keymap)?.effect === 'function'
    ? firstFlaw(Object.entries(press ?? {}), flawInAmount)
    : `${shown(keymap)} is no keymap. Use 'standard', 'mac', 'ddpp' or { effect() }.`;
}

function flawInSide({ rect, z = 0, effects }: Placement & Pick<SourceOptions, 'effects'>): Flaw {
  return (
    (rect &&
      (flawInNumber('rect.x', rect.x) ||
        flawInNumber('rect.y', rect.y) ||
        flawInNumber('rect.width', rect.width, 0) ||
        flawInNumber('rect.height', rect.height, 0))) ||
    flawInNumber('z', z) ||
    (effects === undefined ? '' : flawInEffects(effects))
  );
}

const ITEM_TESTS = {
  offer: (item: Offer) => item?.format?.name && 'value' in item,
  accept: (item: Acceptance) => item?.format?.name && 'receive' in item,
};

/** For `offers` or `accepts`, whose items `offer` or `accept` makes. */
export function flawInList(maker: 'offer' | 'accept', list: unknown): Flaw {
  return Array.isArray(list) && list.every(ITEM_TESTS[maker])
    ? ''
    : `${maker}s must be an array of ${maker}(format, ...).`;
}

export function flawInScope(scope: unknown = {}): Flaw {
  const { sourceId, targetId } = Object(scope);
  const id = targetId ?? sourceId ?? '';
  if (typeof scope !== 'object')
    return `${shown(scope)} is no scope. Use { sourceId } or { targetId }.`;
  return typeof id === 'string' ? '' : `the scope's id is ${shown(id)}. Give the id, a string.`;
}

export function checkDriver(options: DriverOptions): void {
  const { dropTimeout = 0, onError, clock } = options;
  check(
    'createDriver',
    flawInGesture(options) ||
      flawInNumber('dropTimeout', dropTimeout, 0) ||
      flawInCallback('onError', onError) ||
      (clock
        ? flawInFunction('clock.setTimeout', clock.setTimeout) ||
          flawInFunction('clock.clearTimeout', clock.clearTimeout)
        : ''),
  );
}

export function flawInSource(options: SourceOptions): Flaw {
  const { offers } = options;
  return (
    flawInSide(options) ||
    flawInGesture(options) ||
    flawInCallback('canDrag', options.canDrag) ||
    flawInCallback('onStart', options.onStart) ||
    flawInCallback('onFeedback', options.onFeedback) ||
    flawInCallback('onEnd', options.onEnd) ||
    (typeof offers === 'function' ? '' : flawInList('offer', offers))
  );
}

export function flawInTarget(
  options: TargetOptions,
  find: (id: string) => TargetOptions | undefined,
): Flaw {
  const { id, parent, accepts, defaultEffect, dwellTime = 0 } = options;
  if (parent && typeof parent !== 'string')
    return `parent is ${shown(parent)}. Give a target's id.`;
  for (let above = parent; above !== undefined; above = find(above)?.parent) {
    if (above === id) return `parent "${parent}" makes a cycle. Choose one outside "${id}".`;
  }
  return (
    flawInSide(options) ||
    flawInList('accept', accepts) ||
    flawInCallback('canAccept', options.canAccept) ||
    flawInCallback('onEnter', options.onEnter) ||
    flawInCallback('onOver', options.onOver) ||
    flawInCallback('getPlace', options.getPlace) ||
    flawInCallback('onDwell', options.onDwell) ||
    flawInCallback('onLeave', options.onLeave) ||
    flawInCallback('onDrop', options.onDrop) ||
    flawInNumber('dwellTime', dwellTime, 0) ||
    (defaultEffect === undefined ? '' : flawInEffect(defaultEffect))
  );
}
