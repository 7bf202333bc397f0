import { backdropOf } from './copy/backdrop';
import { SVG } from './copy/content';
import { Copier } from './copy/copier';
import { counterBefore } from './copy/counters';

export interface Likeness {
  /** What to put in the page. */
  readonly element: Element;
  /** The source's own copy: `element`, unless it needs something around it to be drawn. */
  readonly copy: Element;
  /** Call this once it is in the page. */
  afterMount(): void;
}

/** Whatever put the source in its place must not shift or squeeze the copy. */
const UNPLACED = {
  position: 'static',
  inset: '0',
  margin: '0',
  float: 'none',
  translate: 'none',
  maxWidth: 'none',
  maxHeight: 'none',
};

function wrap(
  wrapper: Element & ElementCSSInlineStyle,
  css: string,
  ...content: Element[]
): Element {
  wrapper.style.cssText = `all:unset;${css}`;
  wrapper.append(...content);
  return wrapper;
}

/** A row or cell takes its spacing from its table, and shares a border with the row above. */
function tableCssOf(source: Element): string {
  const { borderCollapse, borderSpacing } = getComputedStyle(source);
  const above =
    source.closest('table')?.rows[(source as HTMLTableRowElement).rowIndex - 1]?.cells[0];
  const border = above && borderCollapse === 'collapse' ? getComputedStyle(above).borderBottom : 0;
  return `display:table;border-collapse:${borderCollapse};border-spacing:${borderSpacing};border-top:${border}`;
}

/** Gives the copy what its source got from its ancestors. */
function standAlone(source: Element, { root: { style }, hasBareText, counters }: Copier): void {
  // Its turn and scale stay.
  const transform = style.transform.replace(/^(matrix\((?:[^,]+,){4}).*/, '$1 0, 0)');
  Object.assign(style, UNPLACED, { transform });
  // Firefox paints a positioned row over its borders.
  if (style.display !== 'table-row') style.position = 'relative';
  if (style.display.startsWith('inline')) style.verticalAlign = 'top';
  if (style.display === 'none') style.display = 'block';
  if (hasBareText) style.background = backdropOf(source);
  for (const name of counters) {
    // Of two resets the later counts, which is the source's own.
    const own = style.counterReset.replace('initial', '');
    style.counterReset = `${name} ${counterBefore(source, name)} ${own}`;
  }
  if (style.gridTemplateColumns.startsWith('subgrid')) {
    const tracks = [...source.children].slice(0, style.gridTemplateColumns.split('[').length - 2);
    style.gridTemplateColumns = tracks
      .map((cell) => `${(cell as HTMLElement).offsetWidth}px`)
      .join(' ');
    style.justifyContent = 'space-between';
  }
}

/**
 * Builds something that looks like an element, from its computed styles. A clone would repeat its
 * ids and names, run its custom elements and frames again, and lose its ancestors' styles.
 * `document` is where it will be shown.
 */
export function likenessOf(source: Element, document = source.ownerDocument): Likeness {
  const copier = new Copier(source, document);
  let element = copier.copy(source) as Element;
  const { root, definitions, scrolled } = copier;
  const svg = (tag: string): SVGElement => document.createElementNS(SVG, tag) as SVGElement;
  standAlone(source, copier);
  if (definitions.length) {
    root.append(wrap(svg('svg'), 'position:absolute', wrap(svg('defs'), '', ...definitions)));
  }
  if ((source as SVGElement).ownerSVGElement) {
    // A shape draws nothing outside an `svg`.
    element = wrap(svg('svg'), '', element);
  } else if (element !== root || root.style.display.startsWith('table-')) {
    const css = root.style.display.startsWith('table-') ? tableCssOf(source) : 'display:grid';
    element = wrap(document.createElement('div'), css, element);
  }
  return {
    element,
    copy: root,
    afterMount() {
      for (const [copy, left, top] of scrolled) if (left || top) copy.scrollTo(left, top);
    },
  };
}
