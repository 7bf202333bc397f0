import { defineFormat } from './formats';
import { reply } from './reply';
import { encodeValue } from './wire';

const REPLY = /* @__PURE__ */ defineFormat('reply');
/** In characters of JSON. A reply is a receipt, and data belongs in a drag. */
const MAX_REPLY = 2 ** 20;

/** A reply as JSON. One that cannot cross is reported and left out, as the data has been taken. */
export function encodeReply(value: unknown, onError: (error: unknown) => void): string | undefined {
  if (value === undefined) return undefined;
  try {
    const json = encodeValue(REPLY, value) as string;
    if (json.length <= MAX_REPLY) return json;
    throw new Error(`it is over ${MAX_REPLY} characters long`);
  } catch (cause) {
    const words = `dragchart: a reply was left out. Keep it to ${MAX_REPLY} characters of plain JSON.`;
    onError(new Error(words, { cause }));
    return undefined;
  }
}

/** What a receiver that stands in for a far one returns. A missing or damaged reply is none. */
export function decodeReply(json: unknown): object | undefined {
  if (typeof json !== 'string' || json.length > MAX_REPLY) return undefined;
  try {
    return reply(JSON.parse(json));
  } catch {
    return undefined;
  }
}
