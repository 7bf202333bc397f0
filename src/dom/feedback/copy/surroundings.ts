import { lineage } from '../../page/tree';
import { copyVariables, declare, readStyles } from './styles';

/**
 * Lets the app's own preview inherit what it would in the source's place. `around` has no box, so
 * of all the styles that it gets, only those that are inherited have any effect.
 */
export function surround(container: HTMLElement, source: Element): void {
  const around = container.parentElement as HTMLElement;
  const style = getComputedStyle(lineage(source)[1] ?? source);
  // As a ratio, so that larger text gets taller lines.
  const lineHeight = Number.parseFloat(style.lineHeight) / Number.parseFloat(style.fontSize);
  around.style.cssText = `${declare(readStyles(style, true))}display:contents;zoom:1;line-height:${lineHeight}`;
  copyVariables(source, around);
  const width = `${(source as HTMLElement).offsetWidth}px`;
  around.style.setProperty('--drag-source-width', width);

  // The source's own component is as wide as the source. Anything else, such as a badge, is not.
  const fit = (): void => {
    const kind = source.classList[0];
    if (kind && container.firstElementChild?.classList.contains(kind))
      container.style.minWidth = width;
  };
  // A framework may render later.
  new MutationObserver(fit).observe(container, { childList: true });
}
