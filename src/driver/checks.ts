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

function flawInNumber(name: string, value: unknown, least = -Infinity): Flaw {
  return Number.isFinite(value) && (value as number) >= least
    ? ''
    : `${name} is ${value}. Give a finite number${least ? '' : ', 0 or more'}.`;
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
  return isEffect(effect) ? '' : `"${effect}" is no effect. Use ${EFFECT_NAMES}.`;
}

function flawInEffects(effects: unknown): Flaw {
  return Array.isArray(effects) && effects.length
    ? firstFlaw(effects, flawInEffect)
    : `effects must list at least one of ${EFFECT_NAMES}.`;
}

function flawInGesture({ keymap, press }: DriverOptions): Flaw {
  return typeof resolveKeymap(keymap)?.effect === 'function'
    ? firstFlaw(Object.entries(press ?? {}), flawInAmount)
    : `"${keymap}" is no keymap. Use 'standard', 'mac', 'ddpp' or { effect() }.`;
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

export function checkDriver(options: DriverOptions): void {
  const { dropTimeout = 0 } = options;
  check('createDriver', flawInGesture(options) || flawInNumber('dropTimeout', dropTimeout, 0));
}

export function flawInSource(options: SourceOptions): Flaw {
  const { offers } = options;
  return (
    flawInSide(options) ||
    flawInGesture(options) ||
    (typeof offers === 'function' ? '' : flawInList('offer', offers))
  );
}

export function flawInTarget(
  options: TargetOptions,
  find: (id: string) => TargetOptions | undefined,
): Flaw {
  const { id, parent, accepts, defaultEffect, dwellTime = 0 } = options;
  for (let above = parent; above !== undefined; above = find(above)?.parent) {
    if (above === id) return `parent "${parent}" makes a cycle. Choose one outside "${id}".`;
  }
  return (
    flawInSide(options) ||
    flawInList('accept', accepts) ||
    flawInNumber('dwellTime', dwellTime, 0) ||
    (defaultEffect === undefined ? '' : flawInEffect(defaultEffect))
  );
}
