import type { Announcer } from '../feedback/announcer';
import { handleOf } from '../handle';
import { behaviourOf } from '../options';
import { Cleanup } from '../page/cleanup';
import { modifiersOf, originOf, swallow } from '../page/events';
import { lineage } from '../page/tree';
import type { Source } from '../registered';
import { isActionKey } from './key-input';
import type { Steering } from './steering';

const FIELDS = 'input,textarea,select,[controls],[contenteditable]:not([contenteditable=false])';
const CONTROLS = `${FIELDS},a[href],button,label,summary,[role=button]`;
const EVENTS = ['pointerdown', 'keydown', 'click', 'focusin', 'touchmove'];

/** Events that an inner source has taken, in any host, so that the outer ones leave them. */
const taken = /* @__PURE__ */ new WeakSet<Event>();

/** Whether an event began on a source's handle, and in none of the `excluded` within the source. */
function isOnHandle(source: Source, event: Event, excluded = FIELDS): boolean {
  const { handle: given } = source.options;
  const line = lineage(originOf(event));
  const path = line.slice(0, line.indexOf(source.element) + 1);
  const handle = path.find((part) =>
    typeof given === 'string' ? part.matches(given) : part === (given ?? source.element),
  );
  return !!handle && !path.some((part) => part.matches(part === handle ? FIELDS : excluded));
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
export class Activator {
  private readonly attributes = new Cleanup();
  private described: unknown[] = [];

  constructor(
    private readonly source: Source,
    private readonly steering: Steering,
    private readonly announcer: Announcer,
  ) {
    // A touch can only be kept from scrolling if a blocking `touchmove` listener was there when it
    // began. Having that on the source alone leaves the rest of the page to scroll at full speed.
    for (const type of EVENTS) source.element.addEventListener(type, this, { passive: false });
    this.describe();
  }

  /** Makes the handle focusable and gives it instructions. It gets no role, which is the page's. */
  describe(): void {
    const { instructions } = this.announcer.messages;
    const handle = this.source.options.keyboard === false ? null : handleOf(this.source);
    // Taking `tabindex` away, even for a moment, would lose the focus.
    if (this.described[0] === handle && this.described[1] === instructions) return;
    this.described = [handle, instructions];
    this.attributes.run();
    if (!handle) return;
    if (!handle.matches('a[href],button')) this.attributes.attribute(handle, 'tabindex', '0');
    if (instructions) this.attributes.attribute(handle, 'aria-description', instructions);
  }

  remove(): void {
    for (const type of EVENTS) this.source.element.removeEventListener(type, this);
    this.attributes.run();
  }

  handleEvent(event: Event): void {
    if (taken.has(event) || this.steering.isBusy || event.defaultPrevented) return;
    if (event.type === 'pointerdown') this.press(event as PointerEvent);
    else if (event.type === 'keydown') this.key(event as KeyboardEvent);
    else if (event.type === 'click') this.click(event as MouseEvent);
    else if (event.type === 'focusin') this.announcer.prepare(this.source.element);
  }

  private press(event: PointerEvent): void {
    if (!isOnHandle(this.source, event) || isOnScrollbar(event)) return;
    taken.add(event);
    this.steering.press(this.source, event);
  }

  private key(event: KeyboardEvent): void {
    const { source } = this;
    const origin = originOf(event);
    if (!isActionKey(event) || event.repeat || source.options.keyboard === false) return;
    if (origin !== handleOf(source) || !isOnHandle(source, event)) return;
    // Enter is how a link is followed.
    if (event.key === 'Enter' && origin?.matches('a[href]')) return;
    this.lift(event, 'keys');
  }

  private click(event: MouseEvent): void {
    const { steering, source } = this;
    if (
      behaviourOf(steering.settings, source, 'clickToDrag') &&
      isOnHandle(source, event, CONTROLS)
    ) {
      this.lift(event, 'clicks');
    }
  }

  private lift(event: KeyboardEvent | MouseEvent, by: 'keys' | 'clicks'): void {
    taken.add(event);
    this.steering.start(this.source, by, modifiersOf(event));
    if (this.steering.isBusy) swallow(event);
  }
}
