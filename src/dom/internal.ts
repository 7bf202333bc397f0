// What the folders that build on the DOM host may use of it, beside `page/`. None of it is public.
export { chainOf, inputOf, interceptChain } from './chain';
export { checkDraggable, checkElement } from './checks';
export { defaultHost } from './entry';
export { keepFocus } from './feedback/focus';
export { labelOf } from './feedback/labels';
export { likenessOf } from './feedback/likeness';
export { type Announcement, english, type Messages, optionalMessage } from './feedback/messages';
export { DragPreview } from './feedback/preview';
export { handleOf } from './handle';
export type { Host } from './host';
export type { DomHost, DraggableOptions, DropTargetOptions, NativeSourceOptions } from './options';
export {
  type Direction,
  type FoundItems,
  mayDrag,
  type Source,
  type SourceExtension,
  type SourceItems,
  sourceElements,
  type Target,
  type TargetExtension,
  targetElements,
} from './registered';
export { addSource, addTarget, newId } from './registration';
