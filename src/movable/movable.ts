import {
  addSource,
  checkElement,
  type DraggableOptions,
  defaultHost,
  type Host,
  labelOf,
  newId,
} from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import { pointOf } from '../dom/page/events';
import { attempt, reportTo } from '../driver/attempt';
import { check, flawInList } from '../driver/checks';
import type { Registration, StartInfo } from '../driver/options';
import { isInHand } from '../driver/snapshots';
import { isEffect } from '../protocol/effects';
import { type Offer, offer } from '../protocol/exchange';
import type { Point } from '../protocol/geometry';
import { resolveKeymap } from '../protocol/keymaps';
import type { Outcome } from '../protocol/outcome';
import { Move } from './move';
import { checkMovable, type MovableOptions } from './options';
import { PlaceTarget, placeFormat } from './place-target';
import { Shift } from './shift';

const offersIn = ({ offers }: MovableOptions): readonly Offer[] =>
  typeof offers === 'function' ? offers() : (offers ?? []);

/** One movable element: a source, and a target of its own. */
class Movable {
  private readonly host: Host;
  private readonly source: Registration<DraggableOptions>;
  private readonly target: PlaceTarget;
  private readonly shift: Shift;
  private readonly untilRelease = new Cleanup();
  private readonly untilRemoval = new Cleanup();
  private move: Move | undefined;
  /** The latest click, which may be the one that lifts it. */
  private click: MouseEvent | undefined;

  constructor(
    private readonly element: Element,
    private options: MovableOptions,
  ) {
    const { id = newId('movable') } = options;
    this.host = (options.host ?? defaultHost()) as Host;
    this.shift = new Shift(element);
    this.source = addSource(
      this.host,
      element,
      { ...this.asSource(options), id },
      {
        startTarget: () => this.target.id,
        label: () => labelOf(this.host.sources.get(id)),
        // Only its `offers` can be cut or copied, and not its position.
        items: {
          chosen: () => (this.options.offers ? [element] : []),
          find: () => ({
            elements: [element],
            isFree: this.options.canDrag?.({ sourceId: id }) ?? true,
            offers: () => offersIn(this.options),
            lift: (start) => start(),
          }),
        },
        // It has no preview, and keeps the focus itself.
        decoratePreview() {},
        takeOverPreview: () => false,
        focusAfterDrop: () => undefined,
      },
    );
    try {
      this.target = new PlaceTarget(
        this.host,
        element,
        id,
        () => this.options,
        () => this.move,
      );
    } catch (error) {
      this.source.remove();
      throw error;
    }
    this.untilRemoval.on(element, ['click'], (event) => {
      this.click = event;
    });
  }

  readonly update = (changes: Partial<MovableOptions>): void => {
    const options = { ...this.options, ...changes };
    checkMovable(this.element, options);
    this.source.update(this.asSource(options));
    this.options = options;
    this.move?.keep();
  };

  readonly remove = (): void => {
    this.untilRelease.run();
    this.untilRemoval.run();
    this.move?.stop();
    this.move = undefined;
    this.target.registration.remove();
    this.source.remove();
  };

  private readonly report = (error: unknown): void => reportTo(this.host.settings.onError, error);

  private asSource(options: MovableOptions): DraggableOptions {
    // Its bounds are in other pixels than a preview's, so the host is not to apply them.
    const { id, axis, grid, within, onMove, offers, effects, keymap, ...shared } = options;
    if (offers && typeof offers !== 'function') check('movable', flawInList('offer', offers));
    return {
      ...shared,
      preview: false,
      offers: () => {
        this.prepare();
        return [...offersIn(options), offer(placeFormat, null)];
      },
      effects: effects ?? (offers ? undefined : ['move']),
      // With nothing to copy or link, keys ask for no effect, and are free for such things as zooming.
      keymap: offers
        ? keymap
        : { ...resolveKeymap(keymap ?? this.host.settings.keymap), effect: () => undefined },
      onStart: (start) => this.start(start),
      onEnd: (outcome) => this.end(outcome),
    };
  }

  /** Measures the element when its offers are asked for, as `onStart` comes after `data-dragging`. */
  private prepare(): void {
    this.move?.stop();
    // A position that is no point throws, and must not leave the last drag's move in use.
    this.move = undefined;
    this.move = new Move(this.element, this.shift, () => this.options, this.report);
  }

  private start(start: StartInfo): unknown {
    const { move, click, untilRelease } = this;
    if (move) {
      if (start.x !== undefined) move.grabbedAt = start as Point;
      else if (click?.eventPhase && click.detail) move.grabbedAt = pointOf(click);
      untilRelease.add(this.target.followPointer(move));
      untilRelease.add(
        this.host.driver.subscribe(({ state }) => {
          if (isInHand(state)) return;
          untilRelease.run();
          if (state === 'dropping') move.hold();
        }),
      );
    }
    return this.options.onStart?.(start);
  }

  private end(outcome: Outcome): unknown {
    const { result, targetId } = outcome;
    const isOwn = targetId === this.target.id;
    const isTaken = result === 'move' && !isOwn;
    this.untilRelease.run();
    if (isTaken || (isOwn && isEffect(result))) this.move?.settle();
    else this.move?.goBack();
    if (isTaken) attempt(() => this.options.onRemove?.(outcome), this.report);
    return this.options.onEnd?.(outcome);
  }
}

/**
 * Lets the user put an element anywhere, by pointer or by keys. The app renders `position`. The
 * element itself follows the drag, waits at its new place while an async `onChange` runs, and goes
 * back if that fails.
 *
 * @example
 * movable(note, { position: () => at, onChange: (to) => save(to), within: board, grid: 20 });
 */
export function movable(element: Element, options: MovableOptions): Registration<MovableOptions> {
  checkElement('movable', element);
  checkMovable(element, { ...options });
  const { update, remove } = new Movable(element, options);
  return { update, remove };
}
