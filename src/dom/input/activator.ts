import { reportTo } from '../../driver/attempt';
import type { Announcer } from '../feedback/announcer';
import { addInstructions } from '../feedback/instructions';
import { handleOf, pathOf } from '../handle';
import { isChord, liftKeysOf } from '../lift-keys';
import { behaviourOf } from '../options';
import { Cleanup } from '../page/cleanup';
import { onDelegatedClaim } from '../page/delegation';
import { FIELDS, modifiersOf, originOf, swallow } from '../page/events';
import { lineage } from '../page/tree';
import { mayDrag, type Source, sourceElements } from '../registered';
import { standsForKey } from './assistive-click';
import { isActionKey } from './key-input';
import type { Lifter, Steering } from './steering';

const CONTROLS = `${FIELDS},a[href],button,label,summary,[role=button]`;
const EVENTS = ['pointerdown', 'pointermove', 'keydown', 'click', 'focusin', 'touchmove'];

/** Events that an inner source has taken, in any host, so that the outer ones leave them. */
const taken = /* @__PURE__ */ new WeakSet<Event>();

/**
 * After a drag of its own, WebKit believes that the mouse is still down. It reports the next press
 * as it would a second button's: as a move that names the button.
 */
function isPress({ type, button, buttons, isTrusted, pointerType }: PointerEvent): boolean {
  const isMousePress = isTrusted && pointerType === 'mouse' && !button && buttons === 1;
  return type === 'pointerdown' || (type === 'pointermove' && isMousePress);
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
  private readonly description = new Cleanup();
  private focusable: Element | null = null;
  private hasWarned = false;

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
    const { source, attributes, description } = this;
    const { keyboard, disabled, native } = source.options;
    const handle = keyboard === false || disabled ? null : handleOf(source);
    // Taking `tabindex` away, even for a moment, would lose the focus.
    if (handle !== this.focusable) {
      attributes.run();
      if (handle && !handle.matches('a[href],button'))
        attributes.attribute(handle, 'tabindex', '0');
    }
    this.focusable = handle;
    description.run();
    const instructions = this.announcer.instructions(liftKeysOf(source.options)?.[0]);
    const isFocused = handle?.matches(':focus');
    // In the capture phase, so that it comes before the source's own click, as a key would.
    if (isFocused) description.on(source.element, ['click'], (event) => this.readerClick(event));
    // Only with the focus is `canDrag` asked, since a page need not be ready for that before. A
    // press on a native source leaves the question to the browser's `dragstart`.
    const asks = isFocused && (!native || handle?.matches(':focus-visible'));
    if (handle && instructions && (!asks || mayDrag(source))) {
      addInstructions(handle, instructions, this.announcer, description);
    }
  }

  remove(): void {
    for (const type of EVENTS) this.source.element.removeEventListener(type, this);
    this.attributes.run();
    this.description.run();
  }

  handleEvent(event: Event): void {
    if (taken.has(event) || event.defaultPrevented) return;
    if (this.steering.isBusy || this.source.options.disabled) return;
    if (isPress(event as PointerEvent)) this.press(event as PointerEvent);
    else if (event.type === 'keydown') this.key(event as KeyboardEvent);
    else if (event.type === 'click') this.click(event as MouseEvent);
    else if (event.type === 'focusin') this.focus();
  }

  /**
   * The elements within the handle that an event began in, or nothing if it began off the handle or
   * in a part that is `excluded` or ignored.
   */
  private partsHit(event: Event, excluded = FIELDS): Element[] | undefined {
    const { ignore } = this.source.options;
    const [path, at] = pathOf(this.source, event);
    if (ignore && path.some((part) => part.matches(ignore))) {
      taken.add(event);
      return undefined;
    }
    const isExcluded = path.some((part, index) => part.matches(index === at ? FIELDS : excluded));
    return at < 0 || isExcluded ? undefined : path.slice(0, at);
  }

  /** Keeps an event from the sources around this one, unless this one cannot be dragged. */
  private take(event: Event): void {
    const { source } = this;
    const around = lineage(source.element).slice(1);
    const isNested = around.some((outer) => sourceElements.of(outer).length);
    if (!isNested || mayDrag(source)) taken.add(event);
  }

  private focus(): void {
    this.announcer.prepare(this.source.element);
    this.describe();
  }

  private press(event: PointerEvent): void {
    const { source, steering } = this;
    const parts = this.partsHit(event);
    if (!parts) this.checkHandle();
    if (!parts || isOnScrollbar(event)) return;
    // The press is followed even so, as `canDrag` may say yes by the time that it has moved.
    this.take(event);
    steering.press(source, event);
    onDelegatedClaim(event, parts, () => steering.abandon(event));
  }

  /** One source may lack its handle on purpose. A selector that the whole page lacks is a slip. */
  private checkHandle(): void {
    const { element, options } = this.source;
    const { handle } = options;
    if (typeof handle !== 'string' || this.hasWarned || element.shadowRoot) return;
    if ((element.getRootNode() as Document).querySelector(handle)) return;
    this.hasWarned = true;
    const message = `dragchart: handle "${handle}" matches nothing. Correct the selector, or use disabled.`;
    reportTo(this.steering.settings.onError, new Error(message));
  }

  /** Whether an event is on the handle itself, and keys may lift that. */
  private isForKeys(event: Event): boolean {
    const { source } = this;
    const isOnHandle = originOf(event) === handleOf(source);
    return source.options.keyboard !== false && isOnHandle && !!this.partsHit(event);
  }

  private key(event: KeyboardEvent): void {
    if (event.repeat || !this.isForKeys(event)) return;
    const own = liftKeysOf(this.source.options);
    // Enter is how a link is followed.
    const isLink = event.key === 'Enter' && originOf(event)?.matches('a[href]');
    // The modifiers of a chord ask for no effect.
    if (own?.some((chord) => isChord(chord, event))) this.lift(event, 'keys', {});
    else if (!own && isActionKey(event) && !isLink) this.lift(event, 'keys');
  }

  private readerClick(event: MouseEvent): void {
    const hasOwnKeys = liftKeysOf(this.source.options);
    if (!hasOwnKeys && standsForKey(event) && this.isForKeys(event)) this.lift(event, 'reader');
  }

  private click(event: MouseEvent): void {
    const takesClicks = behaviourOf(this.steering.settings, this.source, 'clickToDrag');
    if (takesClicks && this.partsHit(event, CONTROLS)) this.lift(event, 'clicks');
  }

  private lift(
    event: KeyboardEvent | MouseEvent,
    by: Lifter,
    modifiers = modifiersOf(event),
  ): void {
    this.take(event);
    this.steering.start(this.source, by, modifiers);
    if (this.steering.isBusy) swallow(event);
  }
}
