import { files, html, text, uriList } from '../protocol/built-in-formats';
import type { DropInfo } from '../protocol/exchange';
import { defineFormat, type Format } from '../protocol/formats';
import { DEFAULT_MAX_SIZE, MAX_FILES } from '../protocol/limits';
import { admitValue, decodeValue } from '../protocol/wire';
import { fromText } from '../protocol/wire-text';
import { captureFiles, readFiles } from './read-files';
import type { NativeOptions } from './setting';
import { readTicket } from './ticket';
import { textTypesOf } from './type-names';

export function hasFiles(transfer: DataTransfer): boolean {
  return transfer.types.includes('Files');
}

/** What a drag offers. This much can be read before the drop. */
export function formatsOf(transfer: DataTransfer): Format[] {
  const named = [...textTypesOf(transfer).keys()].map(
    (name): Format =>
      [text, html, uriList].find((format) => format.name === name) ?? defineFormat(name),
  );
  return hasFiles(transfer) ? [files, ...named] : named;
}

/**
 * Takes all that a drop holds, since the browser empties it when the event is over. Returns a
 * function that renders it through the target's format.
 */
export function captureDrop(
  transfer: DataTransfer,
  { maxFiles = MAX_FILES, maxSize = DEFAULT_MAX_SIZE }: NativeOptions,
): (drop: DropInfo) => unknown {
  const dropped = captureFiles(transfer);
  const texts = new Map([
    ...Array.from(textTypesOf(transfer), ([name, type]) => [name, transfer.getData(type)] as const),
    ...Object.entries(readTicket(transfer).copies),
  ]);

  return ({ format, signal }) => {
    if (format.name === files.name) {
      return readFiles(dropped, maxFiles, signal).then((list) => admitValue(format, () => list));
    }
    const data = texts.get(format.name) ?? '';
    if (data.length <= maxSize) return decodeValue(format, fromText(data));
    throw new Error(
      `dragchart: "${format.name}" is ${data.length} characters long, over the limit of ${maxSize}. Raise maxSize.`,
    );
  };
}
