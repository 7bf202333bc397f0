import { type Actor, createActor, type SnapshotFrom } from 'xstate';
import { dragChart } from '../../machines/drag-chart';
import {
  COMMANDS,
  type DragSessionCommand,
  type DragSessionContext,
  type DragSessionEvent,
  type DragSessionOutput,
  type DragState,
} from '../../machines/drag-session.types';
import { outcomeOf } from '../../machines/outcome';
import { DEFAULT_SOURCE_EFFECTS } from '../protocol/effects';
import { type DragInfo, type Offer, peekAt } from '../protocol/exchange';
import type { Point } from '../protocol/geometry';
import type { Outcome, Result } from '../protocol/outcome';
import { attempt, isThenable } from './attempt';
import { check, flawInList } from './checks';
import type { Drag } from './drag';
import type { DragStatus } from './drag-status';
import type { Environment } from './environment';
import { Hover } from './hover';
import type { PointerInput } from './input';
import type { SourceOptions } from './options';
import type { Entry } from './registry';
import type { SnapshotStore } from './snapshot-store';
import { isInHand } from './snapshots';
import { Transfer } from './transfer';

type Command = DragSessionCommand['type'];

/** What each actor has asked for, and has yet to be done. */
const commandsOf = new WeakMap<object, Command[]>();

// A throw in an action would stop the actor for good. So the commands are only noted, and the
// user's code runs once `send` has returned.
const chart = dragChart.provide({
  actions: Object.fromEntries(
    COMMANDS.map((type) => [
      type,
      ({ self }: { self: object }) => commandsOf.get(self)?.push(type),
    ]),
  ),
});

/** The driver's drags, which a session joins at its start and leaves at its end. */
interface Owner {
  readonly environment: Environment;
  readonly bySource: Map<string, Session>;
  readonly snapshots: SnapshotStore;
}

let started = 0;

/** One drag: an actor of the chart, and the carrying out of what that actor asks for. */
export class Session implements Drag, DragStatus {
  readonly environment: Environment;
  readonly id = `drag-${++started}`;
  readonly sourceId: string;
  readonly hover: Hover;
  offers: readonly Offer[] = [];
  formatNames: readonly string[] = [];
  info: DragInfo;
  error: unknown;
  private readonly actor: Actor<typeof dragChart>;
  private readonly commands: Command[] = [];
  transfer: Transfer | undefined;
  private publishedTargetId: string | null = null;

  constructor(
    private readonly owner: Owner,
    readonly source: Entry<SourceOptions>,
    private readonly origin: Point | undefined,
    private readonly resolve?: (outcome: Outcome) => void,
  ) {
    this.environment = owner.environment;
    this.sourceId = source.options.id;
    this.info = this.describe([]);
    this.hover = new Hover(this);
    this.actor = createActor(chart, { ...this.environment.actorOptions, id: this.id });
    commandsOf.set(this.actor, this.commands);
  }

  get context(): DragSessionContext {
    return this.actor.getSnapshot().context;
  }

  get state(): DragState {
    const value = this.value;
    if (typeof value === 'string') return value;
    if ('over-target' in value) return 'over-target';
    return 'dropping' in value ? 'dropping' : 'resolved';
  }

  get result(): Result | null {
    const value = this.value;
    return typeof value === 'object' && 'resolved' in value ? value.resolved : null;
  }

  get ancestors(): readonly string[] {
    return this.hover.ancestors();
  }

  get isInHand(): boolean {
    return isInHand(this.state);
  }

  private get value(): SnapshotFrom<typeof dragChart>['value'] {
    return this.actor.getSnapshot().value;
  }

  start(at: PointerInput | undefined): void {
    const { owner, sourceId, source } = this;
    owner.bySource.set(sourceId, this);
    owner.snapshots.latestId = this.id;
    this.actor.start();
    const effects = [...(source.options.effects ?? DEFAULT_SOURCE_EFFECTS)];
    this.send({ type: 'drag.start', sourceId, effects });
    if (at) this.hover.moveTo(at);
  }

  send(event: DragSessionEvent): void {
    if (this.result) return;
    this.actor.send(event);
    for (let command = this.commands.shift(); command; command = this.commands.shift()) {
      this.carryOut(command);
    }
  }

  fail(error: unknown): void {
    if (this.result) {
      this.environment.report(error);
      return;
    }
    this.error = error;
    this.commands.length = 0;
    this.send({ type: 'drag.fail' });
  }

  guard<T>(run: () => T): T | undefined {
    try {
      const value = run();
      if (isThenable(value)) value.then(undefined, (error) => this.failLater(error));
      return value;
    } catch (error) {
      this.fail(error);
      return undefined;
    }
  }

  failLater(error: unknown): void {
    this.environment.queue.run(() =>
      this.isInHand ? this.fail(error) : this.environment.report(error),
    );
  }

  publish(): void {
    const former = this.publishedTargetId;
    this.publishedTargetId = this.context.target?.id ?? null;
    this.owner.snapshots.publish(this, former);
  }

  publishDetails(): void {
    const { details } = this.owner.snapshots;
    details.notify(details.refresh());
  }

  private carryOut(command: Command): unknown {
    switch (command) {
      case 'startSource':
        return this.startSource();
      case 'endSource':
        return this.endSource();
      case 'askForVeto':
        this.transfer = new Transfer(this, this.hover.handOver());
        this.publish();
        return this.transfer.askForVeto();
      case 'renderOffer':
      case 'callReceiver':
      case 'abortDrop':
        return this.transfer?.[command]();
      default:
        return this.hover[command]();
    }
  }

  private describe(offers: readonly Offer[]): DragInfo {
    return {
      dragId: this.id,
      sourceId: this.sourceId,
      formats: offers.map(({ format }) => format),
      peek: (format) => peekAt(this.offers, format),
    };
  }

  private startSource(): void {
    const failures: unknown[] = [];
    try {
      const { offers } = this.source.options;
      const list = typeof offers === 'function' ? offers() : offers;
      if (isThenable(list)) list.then(undefined, this.environment.report);
      check(`source "${this.sourceId}"`, flawInList('offer', list));
      this.offers = [...list];
      this.formatNames = Object.freeze(list.map(({ format }) => format.name));
      this.info = this.describe(list);
    } catch (error) {
      failures.push(error);
    }
    this.publish();
    // Even when `offers` threw, so that every `onEnd` has had its `onStart`.
    this.guard(() => this.source.options.onStart?.({ ...this.info, ...this.origin }));
    for (const error of failures) this.fail(error);
  }

  private endSource(): void {
    const { owner, environment, sourceId, transfer } = this;
    const outcome: Outcome = Object.freeze({
      ...(outcomeOf(this.actor.getSnapshot()) as DragSessionOutput),
      ...(this.result === 'error' && { error: this.error }),
      ...(transfer?.reply !== undefined && { reply: transfer.reply }),
    });
    transfer?.close();
    this.transfer = undefined;
    this.offers = [];
    this.actor.stop();
    owner.bySource.delete(sourceId);
    this.publish();
    attempt(() => this.source.options.onEnd?.(outcome), environment.report);
    this.resolve?.(outcome);
    owner.snapshots.outcomes.tell('', [outcome, this.id]);
  }
}
