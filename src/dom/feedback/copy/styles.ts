/** Computed values by property. */
export type Styles = Record<string, string>;

/**
 * Properties that are not read, as each costs time on every element: the logical twins of physical
 * ones, those of motion, input and print, those that name things for the whole page, and aliases.
 */
const UNSEEN =
  /block|inline|(start|end)-(start|end)|timeline|trigger|anchor-|(?<!column-)rule-|rule-[biv]|^(--|anim|transi|view-|scroll-|overs|position-|caret|inter|pointer|cursor|touch|user|will|read|print|orphans|widows|contain.|-moz-(?!osx|box-or)|-webkit-(?!line-c|locale|text-[fs]|box-[or]|font|border-.*ing))/;
/** Families that are read in one call, by their shorthand. */
const FAMILY =
  /^(mask|border-image|offset|outline(?!-o)|column-rule|text-emphasis|font-variant|font-synthesis|list-style|padding)-.*/;
/** Properties that do nothing outside SVG. */
const OF_SVG = /^(fill|stroke|marker|stop|flood|color-[ir]|[cr]?[xy]$|[dr]$)/;

/** What `all: initial` misses, or sets to a value that depends on other properties. */
const DERIVED = /^(min-|di|unicode|color$|font-size$|border.*width|outline$|column-rule$)/;
/** What `getComputedStyle` gives in pixels, though it may be `auto` or a share. */
const LAID_OUT = /^(width|height|margin-(l|r)|left|right|top|bottom|grid-template-[cr])/;

let known: Record<'svg' | 'html' | 'laidOut', string[]> | undefined;
let initial: Styles | undefined;

/** Asks the browser which properties it has. */
function listProperties(): NonNullable<typeof known> {
  const seen = [...getComputedStyle(document.documentElement)].filter((name) => !UNSEEN.test(name));
  const svg = [...new Set(seen.map((name) => name.replace(FAMILY, '$1')))];
  const html = svg.filter((name) => !OF_SVG.test(name));
  return { svg, html, laidOut: html.filter((name) => LAID_OUT.test(name)) };
}

/**
 * Reads every property that can be seen. With `unresolved`, sizes stay as the page wrote them, so
 * that they follow a copy that is resized.
 */
export function readStyles(
  style: CSSStyleDeclaration,
  isSvg?: boolean,
  unresolved?: StylePropertyMapReadOnly,
): Styles {
  known ??= listProperties();
  const styles: Styles = {};
  // The browser resolves `currentcolor`, which would then not follow the colour of a child. But
  // Chromium draws a button's bevel differently in that colour.
  const current = style.borderTopStyle !== 'outset' && style.color;
  if (unresolved) for (const name of known.laidOut) styles[name] = `${unresolved.get(name)}`;
  for (const name of isSvg ? known.svg : known.html) {
    const value = styles[name] ?? style.getPropertyValue(name);
    styles[name] = value === current && name !== 'color' ? 'currentcolor' : value;
  }
  // Clamped text is reported as a `flow-root`, which does not clamp.
  if (Number(styles['-webkit-line-clamp']) && styles.display === 'flow-root') {
    styles.display = '-webkit-box';
  }
  return styles;
}

/** The styles of an element that is put in the page for a moment, and never drawn. */
function probe(element: HTMLElement, css: string): Styles {
  element.style.cssText = `${css};display:none`;
  element.ownerDocument.documentElement.append(element);
  const styles = readStyles(getComputedStyle(element));
  element.remove();
  return styles;
}

/** Initial values, less those that are computed from others, and so may mean something else. */
function initialStyles(): Styles {
  if (!initial) {
    initial = probe(document.createElement('div'), 'all:initial');
    for (const name in initial) if (DERIVED.test(name)) initial[name] = '';
  }
  return initial;
}

export function declare(styles: Styles, isNeeded = (_name: string) => true, end = ';'): string {
  let css = '';
  for (const name in styles) if (isNeeded(name)) css += `${name}:${styles[name]}${end}`;
  return css;
}

/** Whether a control has the browser's own border and background. `plain` is one of its kind. */
function isNative(styles: Styles, plain: HTMLElement): boolean {
  const own = probe(plain, `all:revert;color-scheme:${styles['color-scheme']}`);
  const isChanged = (name: string): boolean =>
    /^(background-(co|i)|border.*(width|radius))/.test(name) && styles[name] !== own[name];
  return !declare(styles, isChanged);
}

/** Declarations that give these styles to a copy, whatever the page's rules say. */
export function cssOf(styles: Styles, copy: HTMLElement, end = ';'): string {
  // A control loses its native look once a border or background is set, even to the one that it has.
  if (styles.appearance && styles.appearance !== 'none' && isNative(styles, copy)) {
    return declare(styles, (name) => !/^(border|background)/.test(name), end);
  }
  const plain = initialStyles();
  return `all:initial${end}${declare(styles, (name) => styles[name] !== plain[name], end)}`;
}

/** The first reading is several times as slow as later ones, so it is done before any drag. */
export function prepareStyles(): void {
  if (!initial) globalThis.requestIdleCallback?.(initialStyles);
}

export function copyVariables(from: Element, to: HTMLElement): void {
  const style = getComputedStyle(from);
  for (const name of style) {
    if (name.startsWith('--')) to.style.setProperty(name, style.getPropertyValue(name));
  }
}
