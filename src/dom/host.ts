import { buildDriver } from '../driver/build-driver';
import { checkDriver } from '../driver/checks';
import type { Driver } from '../driver/driver';
import { type DragSnapshot, isInHand } from '../driver/snapshots';
import type { Outcome } from '../protocol/outcome';
import { Announcer } from './feedback/announcer';
import { markCandidates } from './feedback/candidates';
import { Lift, type LiftedBy } from './feedback/drag-feedback';
import { Marks } from './feedback/marks';
import { english, type Messages } from './feedback/messages';
import type { PointerGesture } from './input/pointer-input';
import type { Behaviour, DomHost, DomHostOptions } from './options';
import { Cleanup } from './page/cleanup';
import type { Source, Target } from './registered';
import { addSource, addTarget, type LiveSource, removeTarget } from './registration';

function platformKeymap(): 'mac' | 'standard' {
  const { platform, userAgent } = globalThis.navigator ?? {};
  return /Mac|iP(hone|ad)/.test(`${platform} ${userAgent}`) ? 'mac' : 'standard';
}

/** A DOM host. What `DomHost` leaves out is for the modules that build on it. */
export class Host implements DomHost {
  readonly driver: Driver;
  /** The driver reads its options from this same object, so `update` reaches it. */
  readonly settings: DomHostOptions;
  messages: Messages;
  readonly sources = new Map<string, LiveSource>();
  readonly targets = new Map<string, Target>();
  readonly announcer = new Announcer();
  readonly marks: Marks;
  gesture: PointerGesture | undefined;
  /** Set by `enableNativeDrags`. A press that it claims is left to the browser's own drag. */
  native?: { claims(source: Source, press: PointerEvent): boolean; stop(): void };
  /** The drags of this host's sources that have not ended, by source. */
  private readonly lifts = new Map<string, Lift>();
  private readonly inHand = new Cleanup();
  private readonly lingering = new Set<Cleanup>();
  private readonly watchers = new Set<(changed: readonly Target[]) => void>();
  private changed: Target[] = [];
  private dragId: string | null = null;
  private startingBy: LiftedBy | 'elsewhere' | undefined;
  private readonly unsubscribe: () => void;

  constructor(
    options: DomHostOptions,
    private onDestroy?: () => void,
  ) {
    this.settings = { ...options, keymap: options.keymap ?? platformKeymap() };
    this.messages = { ...english, ...options.messages };
    this.driver = options.driver ?? buildDriver(this.settings);
    this.marks = new Marks(this.driver);
    this.unsubscribe = this.driver.subscribe((snapshot) => this.follow(snapshot));
  }

  readonly draggable: DomHost['draggable'] = (element, options) =>
    addSource(this, element, options);

  readonly dropTarget: DomHost['dropTarget'] = (element, options) =>
    addTarget(this, element, options);

  readonly update: DomHost['update'] = (changes) => {
    const settings = { ...this.settings, ...changes };
    checkDriver(settings);
    Object.assign(this.settings, settings, { keymap: settings.keymap ?? platformKeymap() });
    this.messages = { ...english, ...settings.messages };
    for (const source of this.sources.values()) source.refresh();
  };

  readonly destroy = (): void => {
    if (!this.settings.driver) this.driver.destroy();
    for (const lift of this.lifts.values()) lift.cancel('requested');
    for (const source of this.sources.values()) source.remove();
    for (const target of this.targets.values()) removeTarget(this, target);
    this.gesture?.lose();
    this.native?.stop();
    this.unsubscribe();
    this.inHand.run();
    this.tidy();
    this.onDestroy?.();
    this.onDestroy = undefined;
  };

  get hasDragInHand(): boolean {
    return isInHand(this.driver.getSnapshot().state);
  }

  behaviour<Name extends keyof Behaviour>(source: Source | undefined, name: Name): Behaviour[Name] {
    return source?.options[name] ?? this.settings[name];
  }

  /** Starts a drag with no press. One started `elsewhere` gets the marks, and nothing else. */
  start(source: Source, by: 'keyboard' | 'click' | 'elsewhere'): void {
    this.startingBy = by;
    this.driver.start(source.id);
    this.startingBy = undefined;
  }

  end(outcome: Outcome): void {
    const lift = this.lifts.get(outcome.sourceId);
    this.lifts.delete(outcome.sourceId);
    this.tidySoon();
    lift?.end(outcome);
  }

  /** A cleanup that may outlast its drag, and is run for it if everything is removed first. */
  newCleanup(): Cleanup {
    const cleanup = new Cleanup();
    this.lingering.add(cleanup);
    cleanup.add(() => this.lingering.delete(cleanup));
    return cleanup;
  }

  /** Hears of targets that are added, changed or removed, once the driver knows of them too. */
  watchTargets(watcher: (changed: readonly Target[]) => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** The driver has a new target before the host does, and may have entered it already. */
  catchUp(target: Target): void {
    const snapshot = this.driver.getSnapshot();
    if (snapshot.targetId === target.id && isInHand(snapshot.state)) this.follow(snapshot);
    this.marks.followTarget(target);
  }

  noteChange(target: Target): void {
    if (!this.watchers.size || this.changed.push(target) > 1) return;
    queueMicrotask(() => {
      const changed = this.changed.splice(0);
      for (const watcher of this.watchers) watcher(changed);
    });
  }

  /** Not at once, because a page that renders again removes everything before it adds it back. */
  tidySoon(): void {
    const isEmpty = (): boolean => !(this.sources.size || this.targets.size || this.lifts.size);
    if (isEmpty()) queueMicrotask(() => isEmpty() && this.tidy());
  }

  private tidy(): void {
    this.gesture?.lose();
    for (const cleanup of this.lingering) cleanup.run();
    this.announcer.stop();
  }

  private follow(snapshot: DragSnapshot): void {
    const { state, dragId, sourceId, targetId, effect } = snapshot;
    const target = this.targets.get(targetId as string);
    const isNew = dragId !== this.dragId;
    this.dragId = dragId;
    if (!isInHand(state)) this.inHand.run();
    this.marks.hover(isInHand(state) ? target : undefined, effect);
    if (state === 'dropping') this.marks.followTarget(target);
    if (!isNew) {
      this.lifts.get(sourceId as string)?.follow(snapshot, target);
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
    if (this.behaviour(source, 'markTargets')) {
      markCandidates(this, this.inHand, 'data-drop-allowed', '');
    }
    const by = this.startingBy ?? (this.gesture?.source.id === source?.id ? 'pointer' : 'code');
    this.startingBy = undefined;
    if (!source || by === 'elsewhere') return;
    const lift = new Lift(this, source, dragId, by);
    this.lifts.set(source.id, lift);
    lift.begin();
  }
}
