import { handleOf } from '../handle';
import type { Host } from '../host';
import { Cleanup } from '../page/cleanup';
import { modifiersOf, originOf, swallow } from '../page/events';
import { lineage } from '../page/tree';
import type { Source } from '../registered';
import { PointerGesture } from './pointer-input';
import { isActionKey } from './step-input';

const FIELDS = 'input,textarea,select,[controls],[contenteditable]:not([contenteditable=false])';
const CONTROLS = `${FIELDS},a[href],button,label,summary,[role=button]`;
const EVENTS = ['pointerdown', 'keydown', 'click', 'focusin', 'touchmove'];

/** Events that an inner source has taken, in any host, so that the outer ones leave them. */
const taken = /* @__PURE__ */ new WeakSet<Event>();

/** Whether an event began on a source's handle, and in none of the `excluded` within the source. */
function isOnGrip(source: Source, event: Event, excluded = FIELDS): boolean {
  const { handle } = source.options;
  const line = lineage(originOf(event));
  const path = line.slice(0, line.indexOf(source.element) + 1);
  const grip = path.find((part) =>
    typeof handle === 'string' ? part.matches(handle) : part === (handle ?? source.element),
  );
  return !!grip && !path.some((part) => part.matches(part === grip ? FIELDS : excluded));
}

function isOnScrollbar(event: PointerEvent): boolean {
  const element = originOf(event) as Element;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = element;
  const isBeyond = (at: number, size: number): boolean => size > 0 && (at < 0 || at > size);
  return (
    (scrollHeight > clientHeight && isBeyond(event.offsetX, clientWidth)) ||
    (scrollWidth > clientWidth && isBeyond(event.offsetY, clientHeight))
  );
}

/** The ways to lift one source: a press, a key, a click. */
export class Grip {
  private readonly attributes = new Cleanup();
  private described: unknown[] = [];

  constructor(
    private readonly host: Host,
    private readonly source: Source,
  ) {
    // A touch can only be kept from scrolling if a blocking `touchmove` listener was there when it
    // began. Having that on the source alone leaves the rest of the page to scroll at full speed.
    for (const type of EVENTS) source.element.addEventListener(type, this, { passive: false });
    this.describe();
  }

  /** Makes the grip focusable and gives it instructions. It gets no role, which is the page's. */
  describe(): void {
    const { instructions } = this.host.messages;
    const grip = this.source.options.keyboard === false ? null : handleOf(this.source);
    // Taking `tabindex` away, even for a moment, would lose the focus.
    if (this.described[0] === grip && this.described[1] === instructions) return;
    this.described = [grip, instructions];
    this.attributes.run();
    if (!grip) return;
    if (!grip.matches('a[href],button')) this.attributes.attribute(grip, 'tabindex', '0');
    if (instructions) this.attributes.attribute(grip, 'aria-description', instructions);
  }

  remove(): void {
    for (const type of EVENTS) this.source.element.removeEventListener(type, this);
    this.attributes.run();
  }

  handleEvent(event: Event): void {
    if (taken.has(event) || this.host.hasDragInHand || event.defaultPrevented) return;
    if (event.type === 'pointerdown') this.press(event as PointerEvent);
    else if (event.type === 'keydown') this.key(event as KeyboardEvent);
    else if (event.type === 'click') this.click(event as MouseEvent);
    else if (event.type === 'focusin') this.host.announcer.prepare(this.source.element);
  }

  private press(event: PointerEvent): void {
    const { host, source } = this;
    if (!isOnGrip(source, event) || isOnScrollbar(event)) return;
    taken.add(event);
    if (host.native?.claims(source, event)) return;
    // A new first pointer of the same kind means that the last one's release was lost.
    if (event.isPrimary && host.gesture?.down.pointerType === event.pointerType) {
      host.gesture.lose();
    }
    if (!host.gesture) new PointerGesture(host, source, event);
  }

  private key(event: KeyboardEvent): void {
    const { source } = this;
    const origin = originOf(event);
    if (!isActionKey(event) || event.repeat || source.options.keyboard === false) return;
    if (origin !== handleOf(source) || !isOnGrip(source, event)) return;
    // Enter is how a link is followed.
    if (event.key === 'Enter' && origin?.matches('a[href]')) return;
    this.lift(event, 'keyboard');
  }

  private click(event: MouseEvent): void {
    const { host, source } = this;
    if (host.behaviour(source, 'clickToDrag') && isOnGrip(source, event, CONTROLS)) {
      this.lift(event, 'click');
    }
  }

  private lift(event: KeyboardEvent | MouseEvent, by: 'keyboard' | 'click'): void {
    const { host, source } = this;
    taken.add(event);
    host.driver.setModifiers(modifiersOf(event));
    host.start(source, by);
    if (host.hasDragInHand) swallow(event);
  }
}
