import { checkCallbacks, type Flaw, flawInTarget } from '../driver/checks';
import type { Registration, TargetOptions } from '../driver/options';
import { Registry } from '../driver/registry';
import { StepQueue } from '../driver/step-queue';
import { checkLimit, MAX_FORMATS, MAX_NESTING, MAX_TARGETS, MAX_TEXT } from '../protocol/limits';
import { mistake } from '../protocol/mistake';
import { IncomingDrop } from './incoming-drop';
import { Link } from './link';
import { type Description, flawIn, type Message } from './messages';
import { Nesting } from './nesting';
import { checkPort, type Port } from './port';
import type { SideOptions } from './side-options';

const HOVER_CALLBACKS = ['canAccept', 'onEnter', 'onOver', 'onDwell', 'onLeave'] as const;

/** An ordinary target, without the callbacks of hovering, which never crosses the port. */
export type PublishedTargetOptions = Omit<
  TargetOptions,
  (typeof HOVER_CALLBACKS)[number] | 'dwellTime'
>;

/** The options of `publishTargets`. */
export type PublishOptions = SideOptions;

/** The targets on this side of a port. */
export interface Publisher {
  addTarget(options: PublishedTargetOptions): Registration<PublishedTargetOptions>;
  /** Withdraws the targets, aborts pending drops and stops listening. The port stays open. */
  close(): void;
}

function describe(options: TargetOptions): Description {
  const { id, accepts, rect: box, z, parent, effects, defaultEffect } = options;
  const rect = box && { x: box.x, y: box.y, width: box.width, height: box.height };
  const formats = accepts.map(({ format }) => format.name);
  return { id, formats, rect, z, parent, defaultEffect, effects: effects && [...new Set(effects)] };
}

function flawInPublished(...[options, find]: Parameters<typeof flawInTarget>): Flaw {
  const flaw = flawInTarget(options, find);
  if (flaw) return flaw;
  const callback = HOVER_CALLBACKS.find((name) => options[name]);
  if (callback) return `${callback} cannot be published, as hovering stays over there. Use onDrop.`;
  const field = flawIn(describe(options));
  return field
    ? `its ${field} cannot be published. Keep to ${MAX_FORMATS} formats, and names of 1 to ${MAX_TEXT} characters.`
    : '';
}

/**
 * Publishes targets to the driver at the other end of a port, which calls `connectTargets`.
 *
 * @example
 * const publisher = publishTargets(port);
 * publisher.addTarget({ id: 'plot', rect, accepts: [accept(graph, draw)] });
 */
export function publishTargets(port: Port, options: PublishOptions = {}): Publisher {
  checkPort('publishTargets', port);
  checkLimit('publishTargets', 'maxSize', options.maxSize);
  checkCallbacks('publishTargets', { onError: options.onError });
  const drops = new Map<unknown, IncomingDrop>();
  let lastDrop = 0;
  /** The ids that the other side has, and those that it has yet to hear news of. */
  const sent = new Set<string>();
  const removed = new Set<string>();
  const changed = new Set<string>();
  const nesting = new Nesting();

  function flush(): void {
    const ids = [...changed];
    const list = ids.flatMap((id) => targets.find(id) ?? []).map(describe);
    const message: Message = { type: 'targets', removed: [...removed], changed: list };
    for (const id of ids) sent.add(id);
    removed.clear();
    changed.clear();
    link.tell(message);
  }

  function noteChange(id: string): void {
    if (!changed.size && !removed.size) queueMicrotask(flush);
    const entry = targets.entries.get(id);
    if (entry) {
      nesting.set(id, entry.options.parent);
      changed.add(id);
    } else {
      nesting.delete(id);
      changed.delete(id);
      if (sent.delete(id)) removed.add(id);
    }
  }

  function flawInDepth({ id, parent }: TargetOptions): Flaw {
    return nesting.wouldOverflow(id, parent)
      ? `a port carries targets at most ${MAX_NESTING} deep. Give it, or one inside it, a higher parent.`
      : '';
  }

  function onMessage(message: Message): void {
    if (message.type === 'ask' && message.drop > lastDrop) {
      const id = message.drop;
      lastDrop = id;
      const drop = new IncomingDrop(link, message, options.maxSize, () => drops.delete(id));
      drops.set(id, drop);
      drop.start(targets.entries.get(message.targetId));
    } else if (message.type === 'data') drops.get(message.drop)?.take(message.payload);
    else if (message.type === 'cancel' || message.type === 'abandon') {
      drops.get(message.drop)?.[message.type]();
    }
  }

  const link: Link = new Link(port, 'targets', () => options, {
    onMessage,
    onMeet() {
      lastDrop = 0;
      changed.clear();
      for (const id of targets.entries.keys()) changed.add(id);
      flush();
    },
    onFault(id, error) {
      const drop = drops.get(id);
      drop?.abandon(error);
      return !!drop;
    },
    onUnread(error) {
      for (const drop of drops.values()) drop.missMessage(error);
      link.tell({ type: 'unread', drop: lastDrop });
    },
    onPart() {
      for (const drop of drops.values()) drop.abandon();
    },
    onClose: () => targets.close(),
  });
  const targets: Registry<TargetOptions> = new Registry<TargetOptions>(
    'target',
    new StepQueue(link.report, () => {}),
    (target, find) => flawInPublished(target, find) || flawInDepth(target),
    { onChange: (entry) => noteChange(entry.options.id) },
  );
  link.open();

  return {
    addTarget(target) {
      if (targets.entries.size >= MAX_TARGETS) {
        mistake(`a port carries at most ${MAX_TARGETS} targets. Publish only those in view.`);
      }
      return targets.add(target);
    },
    close: () => link.close(),
  };
}
