import { chainOf, type Host, inputOf, type Source } from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import { originOf } from '../dom/page/events';
import { elementAt } from '../dom/page/hit-test';
import { documentIn, isElement, lineage, topDocument } from '../dom/page/tree';
import type { Hit, PointerInput } from '../driver/input';
import type { DropEffect } from '../protocol/effects';
import { Arrival } from './arrival';
import { blockNavigation, takeTurns } from './bubbling';
import { Departure } from './departure';
import type { Passage } from './passage';
import { armPress, isNativePress } from './press';
import { Setting } from './setting';
import { coverWindows } from './windows';

const EVENTS = ['dragenter', 'dragover', 'dragleave', 'drop'] as const;

/** Listens to the browser's drag events for one host, and feeds them to its driver. */
export class NativeDrags {
  readonly setting: Setting;
  /** A signal and not a list, which would keep hold of frames that are gone. */
  private readonly listening = new AbortController();
  private readonly pressing = new Cleanup();
  private readonly bubbling = new Cleanup();
  private readonly hovering = new Cleanup();
  private readonly coverAll: () => void;
  private passage: Passage | undefined;
  private latest: DragEvent | undefined;
  /** The element that the drag was last over, and whether that was someone else's drop zone. */
  private origin: Element | null = null;
  private isOverOthers = false;

  constructor(private readonly host: Host) {
    this.setting = new Setting(host);
    host.native = this;
    this.coverAll = coverWindows(host, this.listening.signal, (view) => this.cover(view));
  }

  claims(source: Source, press: PointerEvent): boolean {
    if (!isNativePress(this.setting, source, press)) return false;
    this.pressing.run();
    armPress(this.setting, source, press, this.pressing, (event) => this.depart(source, event));
    return true;
  }

  abandon(): void {
    this.pressing.run();
  }

  stop(): void {
    if (this.host.native === this) this.host.native = undefined;
    this.listening.abort();
    this.passage?.stop();
    this.setting.pageDrag.forget();
    this.pressing.run();
    this.bubbling.run();
  }

  private cover(view: Window): void {
    const options = { capture: true, signal: this.listening.signal };
    for (const type of EVENTS) view.addEventListener(type, this.hear, options);
    view.addEventListener('dragstart', this.setting.pageDrag.begin, options);
  }

  private depart(source: Source, event: DragEvent): void {
    const { host, setting } = this;
    try {
      this.begin((onOver) => new Departure(setting, source, event, onOver));
    } catch (error) {
      // The source's `offers` has thrown. Let the chart say so, as it would for any drag.
      const offers = (): never => {
        throw error;
      };
      event.preventDefault();
      source.registration.update({ offers });
      host.start(source, 'elsewhere');
      source.registration.update({ offers: source.options.offers });
    }
  }

  private begin(make: (onOver: () => void) => Passage): Passage {
    this.passage?.stop();
    const passage = make(() => {
      if (this.passage !== passage) return;
      this.passage = undefined;
      this.origin = null;
      this.isOverOthers = false;
      this.hovering.run();
    });
    this.passage = passage;
    this.coverAll();
    this.watch(globalThis.document.documentElement);
    return passage;
  }

  /** Prepares for the drag to end with no event that reaches a window. */
  private watch(element: Element): void {
    this.hovering.run();
    // An element that has left the page still gets its events, but they do not bubble to us.
    this.hovering.on(element, ['dragleave', 'drop'], this.hear);
    // No mouse events come while a drag lasts.
    for (const document of [element.ownerDocument, globalThis.document]) {
      this.hovering.on(document, ['pointermove', 'pointerdown'], (event) => {
        const isPress = event.type === 'pointerdown';
        if ((isPress || !event.buttons) && event.pointerType === 'mouse')
          this.passage?.lose(isPress);
      });
    }
  }

  private readonly hear = (event: DragEvent): void => {
    const { dataTransfer: transfer } = event;
    const origin = originOf(event);
    if (event === this.latest || !transfer || !origin) return;
    this.bubbling.run();
    if (event.type === 'dragleave') {
      // Within the page, `dragenter` on the next element comes first.
      const next = event.relatedTarget;
      const isOut = !isElement(next) || ('contentWindow' in next && !documentIn(next));
      if (isOut && origin === this.origin) this.passage?.leave(false);
      return;
    }
    const passage = this.passage?.owns(transfer)
      ? this.passage
      : this.begin((onOver) => new Arrival(this.setting, event, onOver));
    if (origin !== this.origin) this.watch(origin);
    this.origin = origin;
    this.latest = event;
    this.bubbling.add(() => {
      this.latest = undefined;
    });
    this.follow(event, passage, this.placeOf(event, origin));
  };

  private placeOf(event: DragEvent, origin: Element): PointerInput {
    const { driver } = this.host;
    const at = inputOf(driver, event);
    if (origin.isConnected) return at;
    const drawn = elementAt(topDocument(origin.ownerDocument), at);
    return { ...at, chain: chainOf(driver, lineage(drawn), at) };
  }

  private follow(event: DragEvent, passage: Passage, at: PointerInput): void {
    const { driver } = this.host;
    const { setting } = this;
    const transfer = event.dataTransfer as DataTransfer;
    const isDrop = event.type === 'drop';
    const isInHand = (): boolean => setting.isInHand(passage.sourceId);
    /** What we have told the browser, if the drag is on a target of ours. */
    let effect: DropEffect | undefined;
    passage.wake(isDrop);

    const wouldTake = (chain: readonly Hit[] = []): boolean =>
      isInHand() && driver.acceptingTargets(chain.map(({ id }) => id)).length > 0;
    const hover = (place: PointerInput): boolean => {
      if (isInHand()) driver.pointerMove(place);
      const snapshot = driver.getSnapshot();
      if (isInHand() && snapshot.targetId !== null) effect = snapshot.effect;
      passage.isPromised = !!effect && effect !== 'none';
      if (!effect) return false;
      event.preventDefault();
      transfer.dropEffect = effect;
      return true;
    };
    const release = (place: PointerInput): boolean => {
      const isTaken = passage.isPromised || wouldTake(place.chain);
      if (isTaken) {
        event.preventDefault();
        passage.drop(place, transfer);
      } else passage.leave(true);
      return isTaken;
    };
    takeTurns(event, this.bubbling, {
      accepts: (element) => wouldTake(chainOf(driver, [element], at)),
      decide: (isOurs) => {
        if (this.passage !== passage) return false;
        this.isOverOthers = !isOurs || (isDrop && this.isOverOthers);
        const place = this.isOverOthers ? { ...at, chain: [] } : at;
        return isDrop ? release(place) : hover(place);
      },
      finish: () => {
        // Again, since a listener further out must not promise a move in our name.
        if (effect) transfer.dropEffect = effect;
        else if (setting.options.blockNavigation ?? true) blockNavigation(event);
      },
    });
  }
}
