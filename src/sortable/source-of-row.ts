import { type Source, sourceElements } from '../dom/internal';
import { askForSource } from '../driver/late-sources';

/** A row's source, which in a long list is made only now. */
export function sourceOfRow(row: Element | undefined): Source | undefined {
  if (!row) return undefined;
  askForSource(row.parentNode, row);
  return sourceElements.of(row).find(({ extension }) => extension);
}
