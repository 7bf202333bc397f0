import { type Actor, createActor } from 'xstate';
import { type PressEvent, pressMachine } from '../../machines/press';
import { isFrom, type PointerInput, type PressInput } from './input';
import type { Sessions } from './sessions';
import { stackAt } from './stacking';

interface Press {
  readonly actor: Actor<typeof pressMachine>;
  readonly sourceId: string;
  readonly pointerId: number;
  latest: PointerInput;
}

/** Runs the press chart for one pointer at a time, and lifts the source when the chart says so. */
export class PressTracker {
  private press: Press | undefined;

  constructor(private readonly sessions: Sessions) {}

  down(input: PressInput): void {
    const { environment } = this.sessions;
    const { x, y, pointerId = 0, button = 0 } = input;
    if (this.sessions.inHand || (this.press && this.press.pointerId !== pointerId)) return;
    // A second press of one pointer means that the first one's release was lost.
    this.end();
    const source = (
      input.sourceId === undefined
        ? stackAt(environment.sources, input)[0]
        : environment.sources.entries.get(input.sourceId)
    )?.options;
    const isTouch = input.pointerType === 'touch';
    // A finger has no buttons to choose from.
    if (!source || (!isTouch && button !== (environment.keymapOf(source).button ?? 0))) return;

    const { press: own } = source;
    const { press: shared } = environment.options;
    const hold = isTouch ? (own?.hold ?? shared?.hold ?? 250) : 0;
    const distance = hold
      ? (own?.tolerance ?? shared?.tolerance ?? 8)
      : (own?.distance ?? shared?.distance ?? 4);
    const actor = createActor(pressMachine, {
      ...environment.actorOptions,
      input: { origin: { x, y }, hold, distance },
    });
    this.press = { actor, sourceId: source.id, pointerId, latest: input };
    // The hold ends on the actor's own timer, outside any step.
    actor.subscribe({ complete: () => environment.queue.run(() => this.settle()) });
    actor.start();
  }

  move(input: PointerInput): void {
    const { press } = this;
    if (!press || !isFrom(press.pointerId, input)) return;
    press.latest = input;
    this.send({ type: 'press.move', x: input.x, y: input.y });
  }

  end(input?: { pointerId?: number }): void {
    if (isFrom(this.press?.pointerId, input)) this.send({ type: 'press.end' });
  }

  private send(event: PressEvent): void {
    const actor = this.press?.actor;
    if (actor?.getSnapshot().status === 'active') actor.send(event);
    this.settle();
  }

  /** Lets go of a press whose chart has finished, and lifts its source if it ended so. */
  private settle(): void {
    const { press } = this;
    const snapshot = press?.actor.getSnapshot();
    if (!press || snapshot?.status !== 'done') return;
    this.press = undefined;
    const at = { ...press.latest, pointerId: press.pointerId };
    if (snapshot.matches('lifted'))
      this.sessions.start(press.sourceId, snapshot.context.origin, at);
  }
}
