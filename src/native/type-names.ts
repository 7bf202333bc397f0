// How the names of formats become the types of a `DataTransfer`, and back.
import { files } from '../protocol/built-in-formats';
import { draggedElement } from './page-drag';
import { ticketTypeOf } from './ticket';

const ESCAPE = 'application/x-renamed.';
const CHARSET = /\s*;\s*charset=[^;]*/;

/**
 * Sets a format's text. Browsers rename some types, such as `url` and `text`. Those go under a name
 * that is left alone as well, so that another window finds the format that was offered.
 */
export function setText(transfer: DataTransfer, name: string, data: string): void {
  transfer.setData(name, data);
  if (!transfer.types.includes(name)) transfer.setData(ESCAPE + name, data);
}

/** The types that hold text, by the name of their format. */
export function textTypesOf(transfer: DataTransfer): Map<string, string> {
  const types = new Map<string, string>();
  for (const type of transfer.types) {
    const name = type.trim().toLowerCase();
    types.set(name.startsWith(ESCAPE) ? name.slice(ESCAPE.length) : name, type);
  }
  // The browser has decoded the text, so its charset makes it no other format.
  for (const [name, type] of [...types]) {
    const plain = name.replace(CHARSET, '');
    if (!types.has(plain)) types.set(plain, type);
  }
  // Text cannot pass for files or for an element.
  for (const name of ['', files.name, draggedElement.name, ticketTypeOf(transfer) ?? '']) {
    types.delete(name);
  }
  return types;
}
