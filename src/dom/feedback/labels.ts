import { drawnChildren, isElement } from '../page/tree';
import type { Source, Target } from '../registered';
import { isKeysBox } from './focus-mode';

const LONGEST_TEXT = 80;
/** The children that name their parent. */
const CAPTIONS = 'legend,caption,title';

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The name that an element's markup gives it. What one refers to refers no further. */
function givenName(element: Element, isReferredTo: boolean): string {
  const root = element.getRootNode() as Document;
  const namesOf = (others: Iterable<Element | null | undefined>): string =>
    isReferredTo ? '' : [...others].map((other) => (other ? nameOf(other, true) : '')).join(' ');
  const ids = element.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  const names = [
    namesOf(ids.map((id) => root.getElementById?.(id))),
    element.getAttribute('aria-label'),
    element.getAttribute('alt'),
    [...element.children].find((child) => child.matches(CAPTIONS))?.textContent,
  ];
  return names.find((name) => name?.trim()) ?? '';
}

/** A part of some content, with spaces around it unless it runs on in the line. */
function partOf(node: Node, isReferredTo: boolean): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? (node as Text).data : '';
  const { display, visibility } = getComputedStyle(node);
  const isHidden = display === 'none' || visibility === 'hidden';
  if (isHidden || node.getAttribute('aria-hidden') === 'true' || isKeysBox(node)) return '';
  if (node.matches('input:not([type=checkbox],[type=radio],[type=password]),textarea,select')) {
    const field = node as HTMLSelectElement;
    return ` ${field.selectedOptions?.[0]?.label ?? field.value} `;
  }
  const name = nameOf(node, isReferredTo);
  const runsOn = /^(inline|contents|)$/.test(display) && !node.matches('br,img,svg,[aria-label]');
  return runsOn ? name : ` ${name} `;
}

/** The accessible name, by the rules that pages meet most. Browsers do not tell it to a script. */
function nameOf(element: Element, isReferredTo = false): string {
  const given = givenName(element, isReferredTo);
  if (given) return given;
  let text = '';
  for (const child of drawnChildren(element)) {
    if (tidy(text).length > LONGEST_TEXT) break;
    text += partOf(child, isReferredTo);
  }
  return text.trim() ? text : (element.getAttribute('title') ?? text);
}

export function labelOf(item: Source | Target | undefined): string {
  if (!item) return '';
  const { element, options, extension } = item;
  const label = tidy(options.label ?? givenName(element, false));
  // A list's text is all its items, which would be read out at every step.
  if (label || options.label === '' || (extension && 'place' in extension)) return label;
  return [...tidy(nameOf(element))].slice(0, LONGEST_TEXT).join('').trim();
}
