import type { Cleanup } from '../dom/page/cleanup';
import { originOf } from '../dom/page/events';
import { isElement } from '../dom/page/tree';
import { hasFiles } from './read-transfer';
import { ticketTypeOf } from './ticket';

/** Events that were cancelled only to keep the page from navigating, by any host. */
const guarded = /* @__PURE__ */ new WeakSet<Event>();
/** Events that a host has answered. Its listener may come after another host's on the same node. */
const answered = /* @__PURE__ */ new WeakSet<Event>();

/** Whether the browser itself would take a drop on a node: a file input, or a field for text. */
function isField(node: unknown, transfer: DataTransfer): boolean {
  if (!isElement(node)) return false;
  if (hasFiles(transfer)) return node.matches('input[type=file]:enabled');
  // Our own drags pass over fields, as they do when they are not the browser's.
  const isText = transfer.types.includes('text/plain') && !ticketTypeOf(transfer);
  return isText && node.matches(':read-write');
}

/** What a host does with one event, as that bubbles. */
interface Turns {
  /** Whether an element is a target that would take the drag. */
  readonly accepts: (element: Element) => boolean;
  /**
   * Called once, at that target or else at the end. `isOurs` is false if someone came first.
   * Returns whether it has answered the event.
   */
  readonly decide: (isOurs: boolean) => boolean;
  /** Called after the last of the page's listeners. */
  readonly finish: () => void;
}

/**
 * Takes our turn where a listener on the target itself would: after the drop zones within it, and
 * before those around it. Call it while the event is being captured.
 */
export function takeTurns(event: DragEvent, cleanup: Cleanup, turns: Turns): void {
  const transfer = event.dataTransfer as DataTransfer;
  const path = event.composedPath();
  const origin = originOf(event);
  let wasCancelledAbove = false;
  let isClaimed = false;
  let isDecided = false;

  function decide(isOurs: boolean): void {
    if (isDecided) return;
    isDecided = true;
    if (turns.decide(isOurs && !answered.has(event))) answered.add(event);
  }

  function reach(node: EventTarget): void {
    const isLast = node === path.at(-1) || event.cancelBubble;
    const isTarget = !isDecided && isElement(node) && turns.accepts(node);
    if (!isTarget)
      isClaimed ||= event.defaultPrevented && !wasCancelledAbove && !guarded.has(event);
    if (isTarget || isLast) {
      decide(!isClaimed && (!isField(origin, transfer) || (isTarget && isField(node, transfer))));
    }
    if (!isLast) return;
    cleanup.run();
    turns.finish();
  }

  const type = event.type as 'drop';
  // A listener that cancels on the way down speaks for the whole page, and not for a zone.
  cleanup.on(path[0] as EventTarget, [type], () => {
    wasCancelledAbove = event.defaultPrevented;
  });
  for (const node of path)
    cleanup.on(node, [type], (heard) => heard === event && reach(node), false);
  // An event that is stopped before it reaches any listener of ours is someone else's.
  cleanup.add(() => decide(false));
  cleanup.after(0, cleanup.run);
}

/** WebKitGTK gives a page no files. It shows one as an empty link, and opens it all the same. */
function mayBeFile(transfer: DataTransfer): boolean {
  return hasFiles(transfer) || transfer.types.join() === 'text/uri-list,text/html';
}

/** Keeps the browser from opening a file that nobody has taken. */
export function blockNavigation(event: DragEvent): void {
  const transfer = event.dataTransfer as DataTransfer;
  const origin = originOf(event);
  if (event.defaultPrevented || !mayBeFile(transfer) || isField(origin, transfer)) return;
  // An editor gets `drop` without cancelling `dragover`, so it may still take the file.
  if (event.type !== 'drop' && origin?.matches(':read-write')) return;
  guarded.add(event);
  event.preventDefault();
  transfer.dropEffect = 'none';
}
