import type { Effect } from '../src/protocol/effects';
import type { DragSessionEvent, HoveredTarget } from './drag-session.types';

function target(id: string, effects: readonly Effect[]): HoveredTarget {
  return { id, format: 'text/plain', effects, defaultEffect: null, x: 0, y: 0 };
}

function listSamples(): readonly DragSessionEvent[] {
  const open = target('target', ['copy', 'move', 'link']);
  return [
    { type: 'drag.start', sourceId: 'source', effects: ['move', 'copy', 'link'] },
    { type: 'drag.move', target: open, requested: null },
    { type: 'drag.move', target: open, requested: 'copy' },
    { type: 'drag.move', target: open, requested: 'link' },
    { type: 'drag.move', target: target('copy-only', ['copy']), requested: 'move' },
    { type: 'drag.move', target: null, requested: null },
    { type: 'target.answer', answer: 'none' },
    { type: 'target.answer', answer: null },
    { type: 'target.dwell' },
    { type: 'drag.release' },
    { type: 'drop.approve' },
    { type: 'drop.veto' },
    { type: 'offer.ready' },
    { type: 'receiver.done' },
    { type: 'receiver.done', declined: true },
    { type: 'receiver.report', result: 'copy' },
    { type: 'receiver.report', result: 'none' },
    { type: 'receiver.report', result: 'cancel' },
    { type: 'receiver.report', result: 'error' },
    { type: 'drag.cancel', reason: 'escape' },
    { type: 'drag.fail' },
    { type: 'drop.timeout' },
    { type: 'driver.destroy' },
  ];
}

/**
 * Events with payloads that take `dragSessionMachine` to every state and through every transition.
 * The source is `source`. `target` allows every effect, and `copy-only` is asked for a move.
 *
 * @example
 * const paths = getShortestPaths(dragSessionMachine, { events: sampleDragEvents });
 */
export const sampleDragEvents: readonly DragSessionEvent[] = /* @__PURE__ */ listSamples();
