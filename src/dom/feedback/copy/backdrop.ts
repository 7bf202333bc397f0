import { lineage } from '../../page/tree';

export function isOpaque({ backgroundColor }: CSSStyleDeclaration): boolean {
  return !/^rgba|\//.test(backgroundColor);
}

/** An element's background over all that shows through it, as the value of `background`. */
export function backdropOf(element: Element): string {
  let layers = '';
  for (const outer of lineage(element)) {
    const style = getComputedStyle(outer);
    const { backgroundColor: colour, backgroundImage: image } = style;
    if (image.includes('gradient')) layers += `${image},`;
    if (isOpaque(style)) return layers + colour;
    if (colour !== 'rgba(0, 0, 0, 0)') layers += `linear-gradient(${colour},${colour}),`;
  }
  return `${layers}Canvas`;
}
