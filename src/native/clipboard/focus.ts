// What the focus means for the clipboard.
import { type Source, sourceElements, type Target, targetElements } from '../../dom/internal';
import { lineage } from '../../dom/page/tree';
import { acceptsOf } from '../../driver/accepts-of';
import type { Driver } from '../../driver/driver';
import { askForSource } from '../../driver/late-sources';
import { forFormat } from '../../protocol/exchange';
import type { Format } from '../../protocol/formats';

const NO_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** Whether an element has a clipboard of its own. */
export function isTextField(element: Element): boolean {
  const { localName, type, isContentEditable } = element as HTMLInputElement;
  return (
    isContentEditable || localName === 'textarea' || (localName === 'input' && !NO_TEXT.test(type))
  );
}

/** The innermost source that the focus is in, unless it is in a part which that one ignores. */
export function sourceAround(driver: Driver, focused: Element): Source | undefined {
  const line = lineage(focused);
  for (const [index, element] of line.entries()) {
    askForSource(element.parentNode, element);
    const [source] = sourceElements.of(element, driver);
    if (!source) continue;
    const { ignore } = source.options;
    const isIgnored = ignore && line.slice(0, index + 1).some((part) => part.matches(ignore));
    return isIgnored ? undefined : source;
  }
  return undefined;
}

/** The targets that the focus is in and that take one of some formats, innermost first. */
export function targetsAround(
  driver: Driver,
  focused: Element,
  formats: readonly Format[],
): Target[] {
  function takesOne({ id }: Target): boolean {
    const accepts = acceptsOf(driver, id);
    return !accepts || formats.some(({ name }) => forFormat(accepts, name));
  }
  return lineage(focused)
    .flatMap((element) => targetElements.of(element, driver))
    .filter(takesOne);
}
