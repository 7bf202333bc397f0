import { drawnChildren, isElement, lineage } from '../page/tree';

const STYLES = (
  'display position inset z-index float width height box-sizing margin padding overflow ' +
  'flex flex-flow grid-template grid-auto-flow grid-area gap order place-items place-content ' +
  'place-self vertical-align border-top border-right border-bottom border-left border-radius ' +
  'border-collapse border-spacing box-shadow background mask clip-path color color-scheme ' +
  'accent-color appearance opacity visibility filter transform transform-origin transform-box ' +
  'translate rotate scale object-fit font-family font-size font-style font-weight font-variant ' +
  'font-feature-settings font-variation-settings line-height letter-spacing text-align ' +
  'text-decoration text-transform text-overflow text-shadow white-space overflow-wrap word-break ' +
  '-webkit-line-clamp -webkit-box-orient direction writing-mode list-style fill fill-opacity ' +
  'stroke stroke-width stroke-linecap stroke-linejoin stroke-dasharray text-anchor dominant-baseline'
).split(' ');
/** HTML elements whose tag matters to their looks, and which do nothing when they are made. */
const KEPT_TAGS =
  /^(img|canvas|input|textarea|select|option|button|progress|meter|br|t[dhr]|tbody|table)$/;
const KEPT_ATTRIBUTES = /^(type|placeholder|min|max|value|colspan|rowspan)$/;
const SVG = 'http://www.w3.org/2000/svg';
const MOST_ELEMENTS = 300;

function copyStyle(from: CSSStyleDeclaration, to: Element): void {
  const { style } = to as HTMLElement;
  // A control loses its native look once a border or background is set, even to the one that it has.
  const isNative =
    to.matches('progress,meter') ||
    (to.matches('button,input') && /inset|outset/.test(from.borderTopStyle));
  for (const name of STYLES) {
    if (isNative && /^(border|background)/.test(name)) continue;
    style.setProperty(name, from.getPropertyValue(name));
  }
}

/** Text with nothing behind it could not be read over the rest of the page. */
function needsBackdrop(source: Element): boolean {
  const isText = (node: Node): boolean =>
    node.nodeType === node.TEXT_NODE && !!node.nodeValue?.trim();
  return source.localName === 'tr' || [...source.childNodes].some(isText);
}

function colourBehind(source: Element): string {
  const colours = lineage(source).map((outer) => getComputedStyle(outer).backgroundColor);
  return colours.find((colour) => colour !== 'rgba(0, 0, 0, 0)') ?? 'Canvas';
}

function copyState(from: Element, to: Element): void {
  const isSvg = from.namespaceURI === SVG;
  for (const { name, namespaceURI, value } of from.attributes) {
    const isKept = isSvg
      ? !/^(id|class|style|tabindex|on.*|data-.*)$/.test(name)
      : KEPT_ATTRIBUTES.test(name);
    if (isKept) to.setAttributeNS(namespaceURI, name, value);
  }
  const field = from as HTMLInputElement;
  const { currentSrc, width, height } = from as HTMLImageElement;
  if (from.localName === 'img') Object.assign(to, { src: currentSrc });
  else if (to.localName === 'canvas' && width && height) {
    Object.assign(to as HTMLCanvasElement, { width, height })
      .getContext('2d')
      ?.drawImage(from as HTMLCanvasElement, 0, 0);
  } else if (from.matches('input:not([type=file]),textarea,select')) {
    Object.assign(to, { value: field.value, checked: field.checked });
  }
}

/**
 * Builds something that looks like an element and is nothing like it: no ids, classes or names, no
 * custom elements, frames or scripts. A clone would rerun those, and lose its ancestors' styles.
 * Call `afterMount` once it is in the page.
 */
export function likenessOf(source: Element): { element: Element; afterMount(): void } {
  const document = source.ownerDocument;
  const scrolled: [from: Element, to: Element][] = [];
  let budget = MOST_ELEMENTS;

  function pseudo(from: Element, name: string): Element[] {
    const style = getComputedStyle(from, name);
    if (!style.content?.startsWith('"')) return [];
    const span = document.createElement('span');
    span.textContent = /^"((?:\\.|[^"])*)"/.exec(style.content)?.[1]?.replace(/\\(.)/g, '$1') ?? '';
    copyStyle(style, span);
    return [span];
  }

  function copy(from: Node): Node[] {
    if (!isElement(from)) return from.nodeType === from.TEXT_NODE ? [from.cloneNode()] : [];
    if (budget <= 0) return [];
    const style = getComputedStyle(from);
    const { localName, namespaceURI } = from;
    if ((style.display === 'none' && from !== source) || localName === 'script') return [];
    budget--;
    const to =
      namespaceURI === SVG
        ? document.createElementNS(SVG, localName)
        : document.createElement(KEPT_TAGS.test(localName) ? localName : 'div');
    copyStyle(style, to);
    to.append(...pseudo(from, '::before'), ...[...drawnChildren(from)].flatMap(copy));
    to.append(...pseudo(from, '::after'));
    copyState(from, to);
    if (from.scrollTop || from.scrollLeft) scrolled.push([from, to]);
    return [to];
  }

  let element = copy(source)[0] as HTMLElement | SVGElement;
  // Whatever put the source in its place must not shift the likeness. Its turn and scale stay.
  const transform = element.style.transform.replace(/^(matrix\((?:[^,]+,){4}).*/, '$1 0, 0)');
  const unplaced = { position: 'relative', inset: '0', margin: '0', float: 'none' };
  Object.assign(element.style, unplaced, { transform, translate: 'none' });
  if (needsBackdrop(source)) element.style.backgroundColor = colourBehind(source);
  if (element.style.display === 'none' || element.style.display === 'list-item') {
    element.style.display = 'block';
  }
  if ((source as SVGElement).ownerSVGElement) {
    // A shape draws nothing outside an `svg`. The preview is fitted to the shape, not to this.
    const canvas = document.createElementNS(SVG, 'svg');
    canvas.style.overflow = 'visible';
    canvas.append(element);
    element = canvas;
  }
  return {
    element,
    afterMount() {
      for (const [from, to] of scrolled) to.scrollTo(from.scrollLeft, from.scrollTop);
    },
  };
}
