import { Cleanup } from '../page/cleanup';
import { FIELDS } from '../page/events';
import { isDialog } from '../page/modal';
import { focusedIn, lineage } from '../page/tree';
import { targetElements } from '../registered';
import type { Announcer } from './announcer';
import { keepFocusStyles } from './focus-styles';
import { hiddenDiv } from './hidden';

/** Screen readers give these their keys already. */
const WIDGETS =
  `${FIELDS},[role=option],[role=treeitem],[role=tab],[aria-activedescendant],` +
  ':is([role=menu],[role=toolbar],[role$=grid]) *';
/** These can take a role that allows `aria-activedescendant`. A list item or a button cannot. */
const ROLELESS = ':is(div,span,p):not([role])';
/** HTML and ARIA let these contain a list box. */
const HOLDERS = ':is(li,div,section,article):not([role]),[role=listitem]';
/** If the option goes before Orca has seen the focus leave it, Orca stays in focus mode. */
const LINGER = 1000;
const MARK = 'data-drag-keys';

/** Whether an element is the list box of a `FocusMode`, or its option. */
export function isKeysBox(element: Element | null): boolean {
  return !!element?.closest(`[${MARK}]`);
}

/**
 * Where the list box can go, in an item's own root and inside any focus trap: the holders around the
 * item, nearest first, and a place apart from it. Not the item itself, which a drop may move or copy.
 */
function placesNear(element: Element): { holders: Element[]; apart: Element | ShadowRoot } {
  const root = element.getRootNode();
  // A sortable list would take it for a row.
  const mayHold = (outer: Element): boolean =>
    outer.getRootNode() === root && !targetElements.of(outer).some((one) => one.extension);
  const line = lineage(element);
  const trap = line.findIndex((outer) => isDialog(outer) || outer.matches('body,main'));
  return {
    holders: line.slice(1, trap).filter((one) => mayHold(one) && one.matches(HOLDERS)),
    apart: line.slice(trap).find(mayHold) ?? (root as Document).body ?? root,
  };
}

/**
 * In browse mode a screen reader keeps the arrow keys and the letters to read with. It gives them up
 * when its focus comes to the option of a list box. So a drag by keys has an unseen one, whose name
 * says what the keys do.
 */
export class FocusMode {
  private readonly cleanup = new Cleanup();
  private isQuiet = false;
  /** Puts the focus and the page back as they were. */
  readonly leave = this.cleanup.run;

  /** Make it before the drag's other listeners, so that they too hear nothing of the focus. */
  constructor(
    private readonly focused: HTMLElement,
    private readonly announcer: Announcer,
  ) {
    const root = focused.getRootNode();
    // A move within a shadow root is not heard outside it.
    for (const around of [focused.ownerDocument.defaultView ?? root, root]) {
      this.cleanup.on(around, ['blur', 'focusout', 'focus', 'focusin'], (event) => {
        if (this.isQuiet) event.stopImmediatePropagation();
      });
    }
  }

  /** The list box outlasts `leave` by a moment, and goes when `lingering` runs. */
  enter(source: Element, label: string, keys: string, lingering: Cleanup): void {
    const { focused, announcer, cleanup } = this;
    cleanup.add(() => lingering.after(LINGER, lingering.run));
    if (focused.matches(WIDGETS)) {
      announcer.say('keys', () => keys, true);
      return;
    }
    const item = source.contains(focused) ? source : focused;
    const { holders, apart } = placesNear(item);
    const box = hiddenDiv(apart, lingering);
    const option = hiddenDiv(box, lingering);
    // Names and not texts, which would become part of the item's `textContent`.
    Object.assign(box, { role: 'listbox', ariaLabel: label || keys });
    Object.assign(option, { role: 'option', ariaLabel: keys || label, ariaSelected: 'true' });
    option.tabIndex = -1;
    box.toggleAttribute(MARK);
    announcer.setLanguage(option);

    const focusOption = (parent = apart): void => {
      parent.append(box);
      this.focus(option);
    };
    if (focused.matches(ROLELESS)) {
      // Only the screen reader's focus moves.
      cleanup.attribute(focused, 'role', 'application');
      cleanup.attribute(focused, 'aria-activedescendant', option.id);
    } else {
      // Close by, so that `:focus-within` and `contains` hold for what is around the item.
      keepFocusStyles([focused, item, ...item.querySelectorAll('*')], cleanup, () =>
        focusOption(holders[0]),
      );
    }
    cleanup.add(() => {
      if (focusedIn(focused.ownerDocument) === option) this.focus(focused);
      // The item may be gone, and what looks after the focus next must see that it is lost.
      option.blur();
    });
    this.whenFocusFalls(() => focusOption(holders.find((holder) => holder.isConnected)));
  }

  private focus(element: HTMLElement): void {
    this.isQuiet = true;
    element.focus({ preventScroll: true });
    this.isQuiet = false;
  }

  /** When a virtual list removes the row, the focus falls to the body or to a trap. */
  private whenFocusFalls(catchFocus: () => void): void {
    const { focused, cleanup } = this;
    const around = lineage(focused).slice(1);
    const observer = new MutationObserver(() => {
      if (around.includes(focusedIn(focused.ownerDocument) as Element)) catchFocus();
      // Its own mutations must not lead here again.
      observer.takeRecords();
    });
    observer.observe(focused.getRootNode(), { childList: true, subtree: true });
    cleanup.add(() => observer.disconnect());
  }
}
