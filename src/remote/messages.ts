import { type Effect, isEffect } from '../protocol/effects';
import type { Point, Rect } from '../protocol/geometry';
import { MAX_FORMATS, MAX_TARGETS, MAX_TEXT, MAX_TIMEOUT } from '../protocol/limits';
import { isResult, type Result } from '../protocol/outcome';

export const VERSION = 1;

/** All that hovering needs to know of a target. */
export interface Description {
  readonly id: string;
  readonly formats: readonly string[];
  readonly rect?: Rect;
  readonly z?: number;
  readonly parent?: string;
  readonly effects?: readonly Effect[];
  readonly defaultEffect?: Effect;
}

/** What has changed since the last such message. Removals come first. */
export interface Changes {
  readonly type: 'targets';
  readonly removed: readonly string[];
  readonly changed: readonly Description[];
}

/** A release. `drop` numbers it, in rising order, and every later message about it has that too. */
export interface Ask extends Point {
  readonly type: 'ask';
  readonly drop: number;
  readonly sourceId: string;
  readonly targetId: string;
  readonly formats: readonly string[];
  readonly format: string;
  readonly effect: Effect;
  readonly timeout: number;
}

/** The outcome on the targets' side. */
export interface Done {
  readonly type: 'done';
  readonly drop: number;
  readonly result: Result;
  /** The receiver said so through `drop.report`. */
  readonly isReported: boolean;
  readonly error?: string;
  /** What the receiver handed back, as JSON. */
  readonly reply?: string;
}

export type Message =
  | { readonly type: 'hello' | 'bye' }
  | Changes
  | Ask
  | Done
  | { readonly type: 'data'; readonly drop: number; readonly payload: unknown }
  /** After `cancel` the receiver has the last word. After `abandon` nobody is waiting for it. */
  | { readonly type: 'approve' | 'cancel' | 'abandon'; readonly drop: number }
  /** The targets' side could not read a message. `drop` is the last that it has heard of. */
  | { readonly type: 'unread'; readonly drop: number };

type Test = (value: unknown) => boolean;
type Shape = Readonly<Record<string, Test>>;

function badField(value: unknown, shape: Shape): string | undefined {
  const fields = (value ?? {}) as Record<string, unknown>;
  return Object.entries(shape).find(([name, test]) => !test(fields[name]))?.[0];
}

export const isName = (value: unknown): value is string =>
  typeof value === 'string' && value.length > 0 && value.length <= MAX_TEXT;
const isFormat: Test = (value) => isName(value) && value === value.trim().toLowerCase();
const isSize: Test = (value) => Number.isFinite(value) && (value as number) >= 0;

function optional(test: Test): Test {
  return (value) => value === undefined || test(value);
}

function listOf(test: Test, least: number, most: number): Test {
  // `findIndex` visits the holes of a sparse array, as `every` does not.
  return (list) =>
    Array.isArray(list) &&
    list.length >= least &&
    list.length <= most &&
    list.findIndex((item) => !test(item)) < 0;
}

const isRect: Test = (rect) =>
  !badField(rect, { x: Number.isFinite, y: Number.isFinite, width: isSize, height: isSize });

/** The first field of a description that cannot be sent or taken. */
export const flawIn = (description: unknown): string | undefined =>
  badField(description, {
    id: isName,
    formats: listOf(isFormat, 0, MAX_FORMATS),
    rect: optional(isRect),
    z: optional(Number.isFinite),
    parent: optional(isName),
    effects: optional(listOf(isEffect, 1, 3)),
    defaultEffect: optional(isEffect),
  });

function shapeOf(type: unknown): Shape {
  const drop = Number.isSafeInteger;
  switch (type) {
    case 'hello':
    case 'bye':
      return {};
    case 'targets':
      return {
        removed: listOf(isName, 0, MAX_TARGETS),
        changed: listOf((item) => !flawIn(item), 0, MAX_TARGETS),
      };
    case 'ask':
      return {
        drop,
        sourceId: isName,
        targetId: isName,
        formats: listOf(isFormat, 1, MAX_FORMATS),
        format: isFormat,
        effect: isEffect,
        x: Number.isFinite,
        y: Number.isFinite,
        timeout: (value) => isSize(value) && (value as number) <= MAX_TIMEOUT,
      };
    case 'done':
      return {
        drop,
        result: isResult,
        isReported: (value) => typeof value === 'boolean',
        error: optional(isName),
      };
    case 'approve':
    case 'data':
    case 'cancel':
    case 'abandon':
    case 'unread':
      return { drop };
    default:
      return { type: () => false };
  }
}

/** Why a message cannot be taken, if it cannot. */
export function faultOf(message: { readonly type?: unknown }): Error | undefined {
  const field = badField(message, shapeOf(message.type));
  if (!field) return undefined;
  return new Error(`dragchart: a message's "${field}" is malformed or over its limit.`);
}
