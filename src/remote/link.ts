import { attempt, reportTo } from '../driver/attempt';
import { faultOf, isName, type Message, VERSION } from './messages';
import { listen, type Port } from './port';
import type { SideOptions } from './side-options';

type Side = 'source' | 'targets';

/** What goes around every message. `from` and `to` name links; a first `hello` is to anyone. */
interface Envelope {
  readonly dragchart?: unknown;
  readonly side?: unknown;
  readonly from?: unknown;
  readonly to?: unknown;
  readonly type?: unknown;
  readonly drop?: unknown;
}

interface LinkEvents {
  onMeet?(): void;
  onMessage(message: Message): void;
  /** A message about this drop was malformed. Returns whether an outcome now carries the error. */
  onFault(drop: unknown, error: Error): boolean;
  /** The other side has gone, and another may come. */
  onPart(cause: Error): void;
  /** The port could not read a message, which may have been any. */
  onUnread(error: Error): void;
  /** Something came that cannot be taken, and that no outcome carries. It has been reported. */
  onRefuse?(): void;
  /** `isLost` says that the port closed, and not its user. */
  onClose?(isLost: boolean): void;
}

/**
 * A conversation with the other side of a port. Either side can start first, or close and start
 * again. Each link has a name of its own, so nothing said to or by an earlier one is heard.
 */
export class Link {
  isClosed = false;
  private readonly name = Math.random().toString(36).slice(2).padEnd(1, '0');
  private peer: string | undefined;
  private readonly met = new Set<string>();
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly port: Port,
    private readonly side: Side,
    private readonly options: () => SideOptions,
    private readonly events: LinkEvents,
  ) {}

  open(): void {
    const lose = (): void => this.close(true);
    this.stopListening = listen(this.port, {
      message: (event) =>
        attempt(
          () => this.receive(event),
          (error) => {
            this.report(error);
            this.events.onRefuse?.();
          },
        ),
      messageerror: () => {
        const error = new Error('dragchart: the port could not read a message.');
        this.report(error);
        this.events.onUnread(error);
      },
      close: lose,
      exit: lose,
    });
    this.tell({ type: 'hello' });
  }

  readonly report = (error: unknown): void => reportTo(this.options().onError, error);

  /** Throws if the message is over a limit, or the port refuses it. */
  send(message: Message): void {
    const fault = faultOf(message);
    if (fault) throw fault;
    const { side, name: from, peer: to } = this;
    if (to === undefined && message.type !== 'hello' && message.type !== 'bye') return;
    this.port.postMessage({ dragchart: VERSION, side, from, to, ...message });
  }

  /** Sends a message that no outcome waits on. */
  tell(message: Message): void {
    attempt(() => this.send(message), this.report);
  }

  close(isLost = false): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.stopListening?.();
    // Some ports throw once they are closed, and then there is nobody to tell.
    attempt(
      () => this.send({ type: 'bye' }),
      () => {},
    );
    this.part(isLost ? 'the port has closed' : 'the connection was closed');
    this.events.onClose?.(isLost);
  }

  private part(why: string): void {
    this.peer = undefined;
    this.events.onPart(new Error(`dragchart: ${why} before the drop was confirmed.`));
  }

  private meet(peer: string): void {
    if (this.met.has(peer)) return;
    this.met.add(peer);
    if (this.peer !== undefined) {
      this.tell({ type: 'bye' });
      this.part('the other side started again');
    }
    this.peer = peer;
    this.tell({ type: 'hello' });
    this.events.onMeet?.();
  }

  private receive(event: unknown): void {
    // Node's Worker gives the message itself, and every other port an event that holds it.
    const envelope = [event, (event as { data?: unknown } | undefined)?.data].find(
      (value) => (value as Envelope | undefined)?.dragchart !== undefined,
    ) as Envelope | undefined;
    if (!envelope || envelope.side === this.side || this.isClosed) return;
    const { dragchart: version, from, to = this.name, type } = envelope;
    if (version !== VERSION) {
      const theirs = typeof version === 'number' ? version : 'unknown';
      throw new Error(
        `dragchart: a message has version ${theirs}, not ${VERSION}. Use one release on both sides.`,
      );
    }
    if (to !== this.name || !isName(from)) return;
    if (type === 'hello') this.meet(from);
    else if (from !== this.peer) return;
    else if (type === 'bye') this.part('the other side closed');
    else {
      const fault = faultOf(envelope);
      if (!fault) this.events.onMessage(envelope as Message);
      else if (!this.events.onFault(envelope.drop, fault)) throw fault;
    }
  }
}
