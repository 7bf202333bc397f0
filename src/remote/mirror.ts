import { attempt } from '../driver/attempt';
import type { Driver } from '../driver/driver';
import { HitIndex } from '../driver/hit-index';
import type { Hit } from '../driver/input';
import type { Registration, TargetOptions } from '../driver/options';
import { Registry } from '../driver/registry';
import { stackAt } from '../driver/stacking';
import { StepQueue } from '../driver/step-queue';
import type { Point } from '../protocol/geometry';
import { MAX_NESTING, MAX_TARGETS } from '../protocol/limits';
import type { Changes, Description } from './messages';

/** A published target, as the driver has it and as the hit test does. */
interface Copy {
  description: Description;
  /** The id of its parent in the driver. */
  parent: string;
  readonly inDriver: Registration<TargetOptions>;
  readonly inIndex: Registration<Description>;
}

/** The callbacks that take a drop on a published target across the port. */
export type StandIn = (description: Description) => Pick<TargetOptions, 'accepts' | 'onDrop'>;

function checkScene(scene: ReadonlyMap<string | undefined, Description>): void {
  if (scene.size > MAX_TARGETS) {
    throw new Error(`dragchart: the other side published more than ${MAX_TARGETS} targets.`);
  }
  for (const target of scene.values()) {
    let above: Description | undefined = target;
    for (let depth = 0; above && depth < MAX_NESTING; depth++) above = scene.get(above.parent);
    if (above) {
      throw new Error(`dragchart: "${target.id}" is in a cycle, or over ${MAX_NESTING} deep.`);
    }
  }
}

/**
 * Keeps the published targets in a driver. They all lie inside one root, whose id prefixes theirs,
 * so that the other side can neither take a local id nor rise above the root's layer.
 */
export class Mirror {
  private readonly copies = new Map<string, Copy>();
  private readonly index: Registry<Description>;

  constructor(
    private readonly driver: Driver,
    private readonly rootId: string,
    private offset: Point,
    private readonly standIn: StandIn,
    private readonly report: (error: unknown) => void,
  ) {
    this.index = new Registry<Description>('target', new StepQueue(report, () => {}), () => '', {
      Index: HitIndex,
    });
  }

  /** Applies all of the changes or, if they break a limit, throws and applies none. */
  apply({ removed, changed }: Omit<Changes, 'type'>, isOpen: () => boolean): void {
    const scene = new Map([...this.copies].map(([id, copy]) => [id, copy.description]));
    for (const id of removed) scene.delete(id);
    for (const description of changed) scene.set(description.id, description);
    checkScene(scene);
    const parentOf = ({ parent }: Description): string =>
      parent !== undefined && scene.has(parent) ? this.localId(parent) : this.rootId;

    // Every old tie is cut before a new one is made, so that no cycle is passed on the way.
    for (const [id, copy] of this.copies) {
      const next = scene.get(id);
      if (copy.parent === this.rootId || (next && parentOf(next) === copy.parent)) continue;
      copy.parent = this.rootId;
      copy.inDriver.update({ parent: this.rootId });
    }
    for (const id of removed) this.remove(id);
    for (const [id, description] of scene) {
      // Each change can call a source's `onFeedback`, which may close the connection.
      if (!isOpen()) break;
      const copy = this.copies.get(id);
      const parent = parentOf(description);
      if (copy?.description === description && copy.parent === parent) continue;
      attempt(() => this.set(description, parent), this.report);
    }
    if (!isOpen()) this.clear();
  }

  moveTo(offset: Point): void {
    if (offset.x === this.offset.x && offset.y === this.offset.y) return;
    this.offset = offset;
    for (const { description, parent } of this.copies.values()) this.set(description, parent);
  }

  hitTest(point: Point): Hit[] {
    const local = { x: point.x - this.offset.x, y: point.y - this.offset.y };
    return stackAt(this.index, local).map(({ options: { id, rect = { x: 0, y: 0 } } }) => ({
      id: this.localId(id),
      x: local.x - rect.x,
      y: local.y - rect.y,
    }));
  }

  clear(): void {
    for (const id of [...this.copies.keys()].reverse()) this.remove(id);
  }

  private localId(id: string): string {
    return `${this.rootId}/${id}`;
  }

  private remove(id: string): void {
    const copy = this.copies.get(id);
    this.copies.delete(id);
    copy?.inIndex.remove();
    copy?.inDriver.remove();
  }

  private set(description: Description, parent: string): void {
    const { id, formats, rect, z, effects, defaultEffect } = description;
    const { x, y } = this.offset;
    const placed = { id, formats, rect, z, parent: description.parent };
    const options = {
      ...this.standIn(description),
      id: this.localId(id),
      rect: rect && { ...rect, x: rect.x + x, y: rect.y + y },
      z,
      parent,
      effects,
      defaultEffect,
    };
    const copy = this.copies.get(id);
    if (copy) {
      Object.assign(copy, { description, parent });
      copy.inIndex.update(placed);
      copy.inDriver.update(options);
    } else {
      const inDriver = this.driver.addTarget(options);
      this.copies.set(id, { description, parent, inDriver, inIndex: this.index.add(placed) });
    }
  }
}
