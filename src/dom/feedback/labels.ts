import type { Source, Target } from '../registered';

const LONGEST_LABEL = 80;

export function labelOf(item: Source | Target | undefined): string {
  if (!item) return '';
  const { element, options } = item;
  const root = element.getRootNode() as Document;
  const labelledBy = (element.getAttribute('aria-labelledby') ?? '')
    .split(' ')
    .map((id) => root.getElementById?.(id)?.textContent);
  const label =
    options.label ??
    (labelledBy.join(' ').trim() ||
      element.getAttribute('aria-label') ||
      element.getAttribute('alt') ||
      // A list's text is all its items, which would be read out at every step.
      (item.extension && 'place' in item.extension ? ' ' : '') ||
      // biome-ignore lint/performance/useDomNodeTextContent: it parts blocks and skips what is hidden
      ((element as HTMLElement).innerText ?? element.textContent).slice(0, LONGEST_LABEL));
  return label.replace(/\s+/g, ' ').trim();
}
