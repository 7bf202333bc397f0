import type { Rect } from '../../protocol/geometry';
import { firstIndex } from '../search';

const TABLE = 'table,[role=table],[role=grid],[role=treegrid]';
const ROW = 'tr,[role=row]';
const HEADER_ROW = 'thead>tr,tr:not(:has(>td)),[role=row]:has(>[role=columnheader])';
/** Up to this many rows, it is not worth finding out which can be seen. */
const FEW_ROWS = 100;

/** The table whose columns a list heads, if it is a row of headers. */
export function tableHeadedBy(list: Element): Element | null {
  return list.matches(ROW) && list.matches(HEADER_ROW) ? list.closest(TABLE) : null;
}

/** For each column of a row, the cell that covers it. */
function cellsByColumn(row: Element): Element[] {
  return [...row.children].flatMap((cell) =>
    Array<Element>((cell as HTMLTableCellElement).colSpan || 1).fill(cell),
  );
}

/**
 * The other rows of the table that a list heads, each as its cells with their headers. With `seen`,
 * rows far outside that are left out. So is a cell that lies under more than one header.
 */
export function bodyRowsOf(list: Element, seen?: Rect): Map<Element, Element>[] {
  const table = tableHeadedBy(list);
  if (!table) return [];
  let rows = [...table.querySelectorAll(ROW)];
  if (seen && rows.length > FEW_ROWS) {
    const from = (y: number): number =>
      firstIndex(rows, (row) => row.getBoundingClientRect().bottom > y);
    rows = rows.slice(from(seen.y), from(seen.y + seen.height) + 1);
  }
  const headers = cellsByColumn(list);
  return rows.flatMap((row) => {
    const cells = cellsByColumn(row);
    if (row === list || row.closest(TABLE) !== table || cells.length !== headers.length) return [];
    const pairs = cells.map((cell, n): [Element, Element] => [cell, headers[n] as Element]);
    return new Map(
      pairs.filter(([cell]) => headers[cells.indexOf(cell)] === headers[cells.lastIndexOf(cell)]),
    );
  });
}
