import { cssOf, readStyles, type Styles } from './styles';

export type Pseudo = [name: string, styles: Styles];

/** Every block has a first letter. It counts if it is set apart from the rest of the text. */
const lookOf = ({ fontSize, color, textTransform }: CSSStyleDeclaration): string =>
  fontSize + color + textTransform;

/** The pseudo-elements that an element draws. */
export function pseudosOf(element: Element, style: CSSStyleDeclaration): Pseudo[] {
  const styleOf = (name: string): CSSStyleDeclaration => getComputedStyle(element, name);
  const names = ['::before', '::after'].filter((name) => !/^(no\w+)?$/.test(styleOf(name).content));
  if (style.display === 'list-item') names.push('::marker');
  if (element.matches('[placeholder]')) names.push('::placeholder');
  if (element.matches('[type=file]')) names.push('::file-selector-button');
  const isText = style.display === 'block' && (element.firstChild as Text | null)?.data?.trim();
  if (isText && lookOf(styleOf('::first-letter')) !== lookOf(style)) names.push('::first-letter');
  return names.map((name) => {
    const styles = readStyles(styleOf(name));
    // Firefox leaves `attr()` unresolved, and the copy does not have the attribute.
    styles.content &&= styles.content.replace(
      /attr\((.*?)\)/g,
      (_, attribute) => `"${CSS.escape(element.getAttribute(attribute) ?? '')}"`,
    );
    return [name, styles];
  });
}

/**
 * Gives a copy its pseudo-elements, and returns what to put in the page. They need a style sheet,
 * and one in a shadow root goes when the copy does. What cannot have a shadow root is wrapped.
 */
export function withPseudos(copy: HTMLElement, pseudos: Pseudo[]): HTMLElement {
  const document = copy.ownerDocument;
  const host = copy.localName === 'div' ? copy : document.createElement('div');
  if (host !== copy) {
    host.style.cssText = 'all:unset;display:contents';
    host.append(copy);
  }
  const sheet = new (document.defaultView as typeof window).CSSStyleSheet();
  for (const [name, own] of pseudos) {
    // The page's rules, such as a reset of `*::before`, would win over any that is not important.
    const css = cssOf(own, document.createElement('button'), '!important;');
    sheet.insertRule(`${host === copy ? ':host' : '::slotted(*)'}${name}{${css}}`);
  }
  const root = host.attachShadow({ mode: 'open' });
  root.append(document.createElement('slot'));
  root.adoptedStyleSheets = [sheet];
  return host;
}
