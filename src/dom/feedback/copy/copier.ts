import { drawnChildren, isElement } from '../../page/tree';
import { isOpaque } from './backdrop';
import { blankOf, SVG } from './content';
import { ordinalOf } from './counters';
import { pseudosOf, withPseudos } from './pseudo-elements';
import { copyVariables, cssOf, declare, readStyles, type Styles } from './styles';

const MOST_ELEMENTS = 300;
const UNSEEN = 'script,style,defs,select:not([size],[multiple]) option:not(:checked)';
/** Chromium does not tell the styles of these controls' parts, so the page's rules must reach them. */
const HIDES_PARTS = 'progress,meter,input[type=range],input[type=color]';

let references = 0;

/** Copies the elements of one source, and notes what the whole copy will need. */
export class Copier {
  /** The source's own copy. */
  root!: HTMLElement;
  /** Whether any text has nothing behind it. */
  hasBareText = false;
  /** The names of the counters that are shown. */
  readonly counters = new Set<string>();
  readonly scrolled: [copy: Element, left: number, top: number][] = [];
  /** Copies of the gradients, clips and symbols that are referred to. */
  readonly definitions: Element[] = [];
  private readonly ids = new Map<Element, string>();
  private budget = MOST_ELEMENTS;

  constructor(
    private readonly source: Element,
    private readonly document: Document,
  ) {}

  copy(from: Node, parent?: Styles, isBacked?: boolean): Element | string {
    if (!isElement(from)) {
      const text = from.nodeType === from.TEXT_NODE ? (from as Text).data : '';
      this.hasBareText ||= !isBacked && !!text.trim();
      return text;
    }
    const style = getComputedStyle(from);
    if (parent && (style.display === 'none' || from.matches(UNSEEN))) return '';
    this.budget--;
    const to = blankOf(from, this.document);
    if (!parent) this.root = to;
    // Firefox has no `computedStyleMap`, so there the parts of a copy keep their sizes.
    const isFluid = to.matches('div,input,button');
    const unresolved = parent && isFluid ? from.computedStyleMap?.() : undefined;
    const styles = readStyles(style, from.namespaceURI === SVG, unresolved);
    // Its size is the one that it has grown to already.
    if (!isFluid) styles.flex = 'none';
    this.applyStyles(from, to, styles, parent);

    const isClosed = from.matches('details:not([open])');
    const backs = isBacked || isOpaque(style) || style.backgroundImage !== 'none';
    for (const child of isClosed ? from.querySelectorAll(':scope>summary') : drawnChildren(from)) {
      if (this.budget <= 0 && isElement(child)) break;
      to.append(this.copy(child, styles, backs));
    }
    // The browser draws what is in a `select`, and would not look into a wrapper.
    const pseudos = from.matches('svg *,select *') ? [] : pseudosOf(from, style);
    for (const [, { content }] of pseudos) {
      for (const name of content?.match(/(?<=counters?\()[^,)]+/g) ?? []) this.counters.add(name);
    }
    return pseudos.length ? withPseudos(to, pseudos) : to;
  }

  private applyStyles(from: Element, to: HTMLElement, styles: Styles, parent?: Styles): void {
    // A shape has kept its attributes, and may inherit from a `use`, so nothing is reset.
    const css = (from as SVGElement).ownerSVGElement
      ? declare(styles, (name) => styles[name] !== parent?.[name])
      : cssOf(styles, to);
    to.style.cssText = css.replace(/(?<=url\("#)[^"]+/g, (id) => this.refer(from, id));
    const link = (to as Element as SVGUseElement).href;
    if (link?.baseVal[0] === '#') link.baseVal = `#${this.refer(from, link.baseVal.slice(1))}`;
    if (from.matches(HIDES_PARTS)) {
      to.className = from.className;
      copyVariables(from, to);
    }
    if (styles.display === 'list-item') to.style.counterSet = `list-item ${ordinalOf(from)}`;
    if (styles['overflow-y'] !== 'visible')
      this.scrolled.push([to, from.scrollLeft, from.scrollTop]);
  }

  /** The id that a reference should use. What may get hidden, or is out of reach, is copied. */
  private refer(from: Element, id: string): string {
    const scope = from.getRootNode() as Document;
    const target = scope.getElementById(id);
    if (!target?.parentElement || (scope === this.document && !this.source.contains(target)))
      return id;
    let fresh = this.ids.get(target);
    if (!fresh) {
      fresh = `dragchart-copy-${++references}`;
      this.ids.set(target, fresh);
      const copy = this.copy(
        target,
        readStyles(getComputedStyle(target.parentElement), true),
        true,
      );
      if (isElement(copy)) this.definitions.push(Object.assign(copy, { id: fresh }));
    }
    return fresh;
  }
}
