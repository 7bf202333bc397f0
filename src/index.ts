export { dragSessionMachine } from '../machines/drag-session';
export type {
  DragSessionContext,
  DragSessionEvent,
  DragState,
} from '../machines/drag-session.types';
export { sampleDragEvents } from '../machines/sample-events';
export { createDriver } from './driver/create-driver';
export type { Driver } from './driver/driver';
export { type DriverEvent, fromDriver } from './driver/from-driver';
export type { Hit, PointerInput, PressInput } from './driver/input';
export type {
  Clock,
  DriverOptions,
  FeedbackInfo,
  HoverInfo,
  PressOptions,
  Registration,
  SourceOptions,
  StartInfo,
  TargetOptions,
} from './driver/options';
export type { DragSnapshot, SourceSnapshot, TargetSnapshot } from './driver/snapshots';
export { type DraggedFile, files, html, text, uriList } from './protocol/built-in-formats';
export type { DropEffect, Effect } from './protocol/effects';
export {
  type Acceptance,
  accept,
  type DragInfo,
  type Drop,
  type DropInfo,
  type Offer,
  offer,
  type TargetInfo,
} from './protocol/exchange';
export { type Codec, defineFormat, type Format, type FormatOptions } from './protocol/formats';
export type { Point, Rect } from './protocol/geometry';
export { type Keymap, type KeymapName, keymaps, type Modifiers } from './protocol/keymaps';
export type { Outcome, Reason, Result } from './protocol/outcome';
export type { Place } from './protocol/place';
export { reply } from './protocol/reply';
