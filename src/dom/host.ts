import { buildDriver } from '../driver/build-driver';
import { checkDriver } from '../driver/checks';
import type { Driver } from '../driver/driver';
import { type DragSnapshot, isInHand } from '../driver/snapshots';
import type { Point, Rect } from '../protocol/geometry';
import type { Outcome } from '../protocol/outcome';
import { Announcer } from './feedback/announcer';
import { markCandidates } from './feedback/candidates';
import { prepareStyles } from './feedback/copy/styles';
import { DragFeedback } from './feedback/drag-feedback';
import { dropRect } from './feedback/drop-rect';
import { Marks } from './feedback/marks';
import { Activator } from './input/activator';
import { type NativeInput, Steering } from './input/steering';
import { behaviourOf, type DomHost, type DomHostOptions } from './options';
import { Cleanup } from './page/cleanup';
import type { Source, Target } from './registered';
import { addSource, addTarget, type Registrar, removeSource, removeTarget } from './registration';
import { Registry } from './registry';

function platformKeymap(): 'mac' | 'standard' {
  const { platform, userAgent } = globalThis.navigator ?? {};
  return /Mac|iP(hone|ad)/.test(`${platform} ${userAgent}`) ? 'mac' : 'standard';
}

/**
 * Wires the input and the feedback to a driver. What `DomHost` leaves out is for the modules that
 * build on it.
 */
export class Host implements DomHost, Registrar {
  readonly driver: Driver;
  /** The driver and the parts read their options from this same object, so `update` reaches them. */
  readonly settings: DomHostOptions;
  readonly registry: Registry;
  readonly announcer: Announcer;
  /** Set by `enableNativeDrags`. */
  native?: NativeInput;
  private readonly marks: Marks;
  private readonly steering: Steering;
  private readonly activators = new Map<Source, Activator>();
  /** The drags of this host's sources that have not ended, by source. */
  private readonly drags = new Map<string, DragFeedback>();
  private readonly untilRelease = new Cleanup();
  private readonly cleanups = new Set<Cleanup>();
  private dragId: string | null = null;
  private readonly unsubscribe: () => void;

  constructor(
    options: DomHostOptions,
    private onDestroy?: () => void,
  ) {
    const settings = { ...options, keymap: options.keymap ?? platformKeymap() };
    this.settings = settings;
    this.driver = options.driver ?? buildDriver(settings);
    this.registry = new Registry(this.driver);
    this.announcer = new Announcer(options.messages);
    this.marks = new Marks(this.driver);
    this.steering = new Steering(this.registry, settings, this.newCleanup, () => this.native);
    this.unsubscribe = this.driver.subscribe((snapshot) => this.follow(snapshot));
    prepareStyles();
  }

  readonly draggable: DomHost['draggable'] = (element, options) =>
    addSource(this, element, options);

  readonly dropTarget: DomHost['dropTarget'] = (element, options) =>
    addTarget(this, element, options);

  readonly update: DomHost['update'] = (changes) => {
    const settings = { ...this.settings, ...changes };
    checkDriver(settings);
    Object.assign(this.settings, settings, { keymap: settings.keymap ?? platformKeymap() });
    this.announcer.setMessages(settings.messages);
    for (const activator of this.activators.values()) activator.describe();
  };

  readonly destroy = (): void => {
    if (!this.settings.driver) this.driver.destroy();
    for (const drag of this.drags.values()) drag.cancel('requested');
    for (const source of this.sources.values()) removeSource(this, source);
    for (const target of this.targets.values()) removeTarget(this, target);
    this.tidy();
    this.native?.stop();
    this.unsubscribe();
    this.untilRelease.run();
    this.onDestroy?.();
    this.onDestroy = undefined;
  };

  get sources(): ReadonlyMap<string, Source> {
    return this.registry.sources;
  }

  get targets(): ReadonlyMap<string, Target> {
    return this.registry.targets;
  }

  get hasDragInHand(): boolean {
    return this.registry.hasDragInHand;
  }

  watchTargets(watcher: (changed: readonly Target[]) => void): () => void {
    return this.registry.watchTargets(watcher);
  }

  /** Starts a drag with no press. One that is steered `elsewhere` gets the marks, and no more. */
  start(source: Source, by: 'keys' | 'clicks' | 'elsewhere'): void {
    this.steering.start(source, by);
  }

  /** A cleanup that may outlast its drag, and is run for it if everything is removed first. */
  readonly newCleanup = (): Cleanup => {
    const cleanup = new Cleanup();
    this.cleanups.add(cleanup);
    cleanup.add(() => this.cleanups.delete(cleanup));
    return cleanup;
  };

  sourceAdded(source: Source): void {
    this.activators.set(source, new Activator(source, this.steering, this.announcer));
    // Only an id that was given can have a part in a drag already.
    if (source.id === source.options.id) this.marks.followSource(source);
  }

  sourceChanged(source: Source): void {
    this.activators.get(source)?.describe();
  }

  sourceRemoved(source: Source): void {
    this.activators.get(source)?.remove();
    this.activators.delete(source);
    this.marks.clear(source);
    this.tidySoon();
  }

  /** The driver has a new target before the host does, and may have entered it already. */
  targetAdded(target: Target): void {
    const snapshot = this.driver.getSnapshot();
    if (snapshot.targetId === target.id && isInHand(snapshot.state)) this.follow(snapshot);
    this.marks.followTarget(target);
  }

  targetRemoved(target: Target): void {
    this.marks.clear(target);
    this.tidySoon();
  }

  dropRectOf(sourceId: string, targetId: string, local: Point): Rect | undefined {
    const drag = this.drags.get(sourceId);
    const target = this.targets.get(targetId);
    return drag && target && dropRect(drag, target.element, local);
  }

  dragEnded(outcome: Outcome): void {
    const drag = this.drags.get(outcome.sourceId);
    this.drags.delete(outcome.sourceId);
    this.tidySoon();
    drag?.end(outcome);
  }

  /** Not at once, because a page that renders again removes everything before it adds it back. */
  private tidySoon(): void {
    const isEmpty = (): boolean => !(this.sources.size || this.targets.size || this.drags.size);
    if (isEmpty()) queueMicrotask(() => isEmpty() && this.tidy());
  }

  private tidy(): void {
    this.steering.dropPointer();
    for (const cleanup of this.cleanups) cleanup.run();
    this.announcer.stop();
  }

  private follow(snapshot: DragSnapshot): void {
    const { state, dragId, sourceId, targetId, effect } = snapshot;
    const target = this.targets.get(targetId as string);
    const isNew = dragId !== this.dragId;
    this.dragId = dragId;
    if (!isInHand(state)) this.untilRelease.run();
    this.marks.hover(isInHand(state) ? target : undefined, effect);
    if (state === 'dropping') this.marks.followTarget(target);
    if (!isNew) {
      this.drags.get(sourceId as string)?.follow(snapshot, target);
      return;
    }
    const source = this.sources.get(sourceId as string);
    try {
      if (isInHand(state)) this.begin(source, dragId as string);
    } finally {
      // After the preview is made, which should not have the look of `data-dragging`.
      this.marks.followSource(source);
    }
  }

  private begin(source: Source | undefined, dragId: string): void {
    const { registry, steering, untilRelease } = this;
    if (behaviourOf(this.settings, source, 'markTargets')) {
      markCandidates(registry, untilRelease, 'data-drop-allowed', '');
    }
    const steerer = steering.begin(source, untilRelease);
    if (!source || steerer.by === 'elsewhere') return;
    const grabbedAt = steerer.by === 'pointer' ? steerer.pointer.origin : undefined;
    const drag = new DragFeedback(
      source,
      dragId,
      grabbedAt,
      registry,
      this.announcer,
      this.newCleanup,
    );
    this.drags.set(source.id, drag);
    try {
      drag.begin();
    } finally {
      // A preview that throws must not leave the drag with no way to end.
      steering.steer(drag);
    }
  }
}
