import type { DraggableOptions, DropTargetOptions } from '../dom/internal';
import type { HoverInfo } from '../driver/options';
import {
  DETAILS_AT_REST,
  SOURCE_AT_REST,
  type SourceSnapshot,
  type TargetSnapshot,
} from '../driver/snapshots';
import { movable } from '../movable/movable';
import type { MovableOptions } from '../movable/options';
import type { SortableOptions } from '../sortable/options';
import { sortable } from '../sortable/sortable';
import type { TreeOptions } from '../tree/options';
import { tree } from '../tree/tree';
import type { Bound, Kind } from './types';

/** How often in one task new options may put the question to `onOver` again. */
const MOST_ECHOES = 2;

export const source: Kind<DraggableOptions & Bound, SourceSnapshot> = {
  name: 'source',
  role: 'source',
  atRest: SOURCE_AT_REST,
  register: (host, element, options) => host.draggable(element, options),
};

export const positioned: Kind<MovableOptions, SourceSnapshot> = {
  name: 'movable',
  role: 'source',
  atRest: SOURCE_AT_REST,
  register: (host, element, options) => movable(element, { ...options, host }),
};

export const target: Kind<DropTargetOptions & Bound, Required<TargetSnapshot>> = {
  name: 'target',
  role: 'target',
  atRest: DETAILS_AT_REST,
  register(host, element, options) {
    let isUpdating = false;
    let echoes = 0;
    let answer: unknown;
    // An `onOver` that sets state causes a render, whose options would ask it again, for ever.
    const damped = ({ onOver }: Partial<DropTargetOptions>): DropTargetOptions['onOver'] =>
      onOver &&
      ((hover: HoverInfo) => {
        if (isUpdating && ++echoes === 1) {
          setTimeout(() => {
            echoes = 0;
          });
        }
        if (!isUpdating || echoes <= MOST_ECHOES) answer = onOver(hover);
        return answer;
      });
    const { update, remove } = host.dropTarget(element, { ...options, onOver: damped(options) });
    return {
      remove,
      update(changes) {
        isUpdating = true;
        try {
          update({ ...changes, onOver: damped(changes) });
        } finally {
          isUpdating = false;
        }
      },
    };
  },
};

export function list<T>(): Kind<SortableOptions<T>, Required<TargetSnapshot>> {
  return {
    name: 'list',
    role: 'target',
    atRest: DETAILS_AT_REST,
    register: (host, element, options) => sortable(element, { ...options, host }),
  };
}

export function nestedList<T>(): Kind<TreeOptions<T>, Required<TargetSnapshot>> {
  return {
    name: 'tree',
    role: 'target',
    atRest: DETAILS_AT_REST,
    register: (host, element, options) => tree(element, { ...options, host }),
  };
}
