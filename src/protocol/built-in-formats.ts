import { type Codec, defineFormat, type Format } from './formats';

/** One file of a drag. `path` is relative, with forward slashes: `photos/2024/a.png`. */
export interface DraggedFile {
  readonly path: string;
  readonly file: File;
}

function asText(data: string | Uint8Array): string {
  return typeof data === 'string' ? data : new TextDecoder().decode(data);
}

const plainText: Codec<string> = { encode: (value) => value, decode: asText };

/** Readers skip a blank line and a comment, so a link that looks like either would be lost. */
function uriLine(uri: string, index: number): string {
  const line = uri.replace(/[\r\n]/g, encodeURIComponent);
  if (!/^\s*(#|$)/.test(line)) return line;
  throw new Error(
    `link ${index} is blank or begins with "#", which a list of links cannot carry. Give a whole URL, as new URL(link, location.href).href does.`,
  );
}

// RFC 2483 asks for CRLF and allows comment lines. Many programs send a bare LF.
const uriLines: Codec<string[]> = {
  encode: (uris) => uris.map(uriLine).join('\r\n'),
  decode: (data) =>
    asText(data)
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter((line) => line && !line.startsWith('#')),
};

/**
 * Plain text.
 *
 * @example
 * driver.addTarget({ id: 'notes', rect, accepts: [accept(text, addNote)] });
 */
export const text: Format<string> = /* @__PURE__ */ defineFormat('text/plain', {
  codec: plainText,
});

/** Markup, as a string. From outside the page it is untrusted: sanitize it before you show it. */
export const html: Format<string> = /* @__PURE__ */ defineFormat('text/html', { codec: plainText });

/** A list of links. */
export const uriList: Format<string[]> = /* @__PURE__ */ defineFormat('text/uri-list', {
  codec: uriLines,
});

/**
 * A list of files, each with its relative path.
 *
 * @example
 * driver.addTarget({ id: 'inbox', rect, accepts: [accept(files, upload)] });
 */
export const files: Format<DraggedFile[]> = /* @__PURE__ */ defineFormat('files');
