export { createDomHost, defaultHost, draggable, dropTarget } from './entry';
export type { Announcement, Messages } from './feedback/messages';
export type {
  DomHost,
  DomHostOptions,
  DraggableOptions,
  DropTargetOptions,
  MoveInfo,
  Preview,
} from './options';
