import { addTarget, type Direction, type Host, interceptChain } from '../dom/internal';
import { lineage } from '../dom/page/tree';
import { check, flawInPoint } from '../driver/checks';
import type { HoverInfo, Registration } from '../driver/options';
import { accept, type Drop } from '../protocol/exchange';
import { defineFormat } from '../protocol/formats';
import type { Point } from '../protocol/geometry';
import { stepFrom } from './constrain';
import { wordingOf } from './messages';
import type { Move } from './move';
import { type MovableOptions, positionOf } from './options';

/** What a movable element offers to its own target, which needs no data. */
export const placeFormat = /* @__PURE__ */ defineFormat<null>('application/x-dragchart-position');

const STEPS = { left: ['x', -1], right: ['x', 1], up: ['y', -1], down: ['y', 1] } as const;

/** The target that a movable element is dropped on to take a new position: the page around it. */
export class PlaceTarget {
  readonly id: string;
  readonly registration: Registration<object>;

  constructor(
    private readonly host: Host,
    private readonly element: Element,
    sourceId: string,
    private readonly options: () => MovableOptions,
    private readonly move: () => Move | undefined,
  ) {
    this.id = `${sourceId}/position`;
    this.registration = addTarget(
      host,
      element,
      {
        id: this.id,
        label: '',
        accepts: [accept(placeFormat, (_, drop) => this.save(drop))],
        canAccept: (drag) => drag.sourceId === sourceId && !!move(),
        onOver: (hover) => this.hover(hover),
        getPlace: () => ({ ...move()?.at }),
      },
      {
        enterAt() {},
        step: (direction) => this.step(direction),
        place: () => undefined,
        messageFor: wordingOf(move),
      },
    );
  }

  /**
   * Has the element follow the pointer, and this target lie under all others, even outside the
   * window. Targets around the element are passed over: it is in them already. Returns the undo.
   */
  followPointer(move: Move): () => void {
    const { host, element, id } = this;
    const around = lineage(element);
    const isElsewhere = (hit: { id: string }): boolean =>
      !around.includes(host.targets.get(hit.id)?.element as Element);
    // The pointer has moved on since it was last asked what is under it.
    queueMicrotask(() => this.registration.update({}));
    return interceptChain(host.driver, (chain, point) => {
      move.follow(point);
      return [...chain.filter(isElsewhere), { id, ...move.at }];
    });
  }

  private hover({ requestedPlace }: HoverInfo): void {
    if (!requestedPlace) return;
    const wanted = { x: requestedPlace.x, y: requestedPlace.y } as Point;
    check("movable's requested place", flawInPoint(wanted));
    this.move()?.goTo(wanted);
  }

  private step(direction: Direction): boolean {
    const move = this.move();
    if (!move) return false;
    const [axis, sign] = STEPS[direction];
    move.goTo(stepFrom(move.at, axis, sign, this.options()));
    this.host.driver.moveTo(this.id, move.at);
    this.element.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    return true;
  }

  private save(drop: Drop): unknown {
    const options = this.options();
    const { x, y } = positionOf(options);
    const to = { ...(drop.place as object) } as Point;
    return (to.x !== x || to.y !== y) && options.onChange(to, drop);
  }
}
