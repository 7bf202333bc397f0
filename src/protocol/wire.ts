import type { Codec, Format, Schema } from './formats';
import { driftIn } from './wire-drift';
import { jsonCodec } from './wire-json';

/** What a codec makes of a value. `toText` and `fromText` carry either kind as a string. */
export type Encoded = string | Uint8Array;

type Validation<T> = Awaited<ReturnType<Schema<T>['~standard']['validate']>>;

const ISSUES_SHOWN = 3;

/** By its tag, because `instanceof` says no to bytes from another frame. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export function isEncoded(value: unknown): value is Encoded {
  return typeof value === 'string' || isBytes(value);
}

/** The words of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  const words = (thrown as Error | undefined)?.message ?? thrown;
  return typeof words === 'object' && words ? 'an object with no message' : String(words);
}

function failure(format: Format, what: string, cause: unknown, why = messageOf(cause)): Error {
  return new Error(`dragchart: "${format.name}" ${what}: ${why}`, { cause });
}

function codecOf<T>({ codec, schema }: Format<T>): Codec<T> {
  return codec ?? (jsonCodec(!!schema) as Codec<T>);
}

function encode<T>(format: Format<T>, value: T): Encoded {
  const data = codecOf(format).encode(format.toInput ? (format.toInput(value) as T) : value);
  if (isEncoded(data)) return data;
  throw new Error('its codec must give a string or a Uint8Array.');
}

/** What some data would arrive as, if the schema takes it and says so at once. */
function arrivalOf<T>(format: Format<T>, data: Encoded): T | undefined {
  try {
    const value = decodeValue(format, data);
    if (!(value instanceof Promise)) return value;
    value.catch(() => {});
  } catch {
    // It is for the receiving side's schema to refuse it.
  }
  return undefined;
}

/**
 * Throws if the schema would alter a value at every crossing, as `n => n * 100` does. One that only
 * tidies, as `trim` does, leaves its own output alone.
 */
function checkArrival<T>(format: Format<T>, value: T, data: Encoded): void {
  const once = arrivalOf(format, data);
  if (once === undefined || !driftIn([value, once])) return;
  let twice: T | undefined;
  try {
    twice = arrivalOf(format, encode(format, once));
  } catch {
    // An output that cannot be encoded cannot be what was offered.
  }
  const path = twice !== undefined && driftIn([value, once, twice]);
  if (!path) return;
  const where = path.length ? ` at ${path.join('.')}` : '';
  throw new Error(
    `its schema transforms the value${where}, so another would arrive than was offered. Give the format a toInput, or a codec, that undoes the transform.`,
  );
}

/** Encodes a value that is about to leave. Give it the sending side's format. */
export function encodeValue<T>(format: Format<T>, value: T): Encoded {
  try {
    const data = encode(format, value);
    if (format.schema) checkArrival(format, value, data);
    return data;
  } catch (error) {
    throw failure(format, 'could not be encoded', error);
  }
}

function validated<T>(format: Format<T>, result: Validation<T>): T {
  if (!result.issues) return result.value;
  const lines = result.issues.slice(0, ISSUES_SHOWN).map(({ message, path }) => {
    const keys = Array.from(path ?? [], (step) =>
      String(typeof step === 'object' ? step.key : step),
    );
    return keys.length ? `${keys.join('.')}: ${message}` : message;
  });
  const more = result.issues.length - lines.length;
  if (more) lines.push(`and ${more} more`);
  throw failure(format, 'does not fit its schema', result.issues, lines.join('; '));
}

/**
 * Decodes and validates data that has arrived, with the receiving side's format. It is sync
 * unless the schema is not. Bad data throws, or rejects.
 */
export function decodeValue<T>(format: Format<T>, data: Encoded): T | Promise<T> {
  return admitValue(format, () => codecOf(format).decode(data));
}

/** As `decodeValue`, for a value that arrives by other means than a codec, as files do. */
export function admitValue<T>(format: Format<T>, read: () => T): T | Promise<T> {
  let value: T;
  try {
    value = read();
  } catch (error) {
    throw failure(format, 'could not be decoded', error);
  }
  if (!format.schema) return value;
  const fail = (error: unknown): never => {
    throw failure(format, 'could not be validated', error);
  };
  let result: Validation<T> | Promise<Validation<T>>;
  try {
    result = format.schema['~standard'].validate(value);
  } catch (error) {
    return fail(error);
  }
  if (!('then' in result)) return validated(format, result);
  return result.then((settled) => validated(format, settled), fail);
}
