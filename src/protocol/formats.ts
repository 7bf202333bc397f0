import { mistake } from './mistake';

/** Turns a value into text or bytes and back, for drags that leave the driver. */
export interface Codec<T> {
  encode(value: T): string | Uint8Array;
  /** Gets the kind of data that `encode` gives. Throws if it is not a valid value. */
  decode(data: string | Uint8Array): T;
}

type Validation<T> =
  | { readonly value: T; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** The part of Standard Schema that is used here. Zod, Valibot and ArkType schemas all fit. */
export interface Schema<T, Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validation<T> | Promise<Validation<T>>;
    readonly types?: { readonly input: Input } | undefined;
  };
}

/** How a format's values cross a border. Within one driver they pass as they are. */
export interface FormatOptions<T, Input = unknown> {
  /** Default: JSON. */
  readonly codec?: Codec<T>;
  /** Checks each value that comes from outside before a receiver sees it. */
  readonly schema?: Schema<T, Input>;
  /**
   * Undoes a schema that transforms. What is offered and what arrives are both the schema's output,
   * and what crosses, as JSON, is its input.
   *
   * @example
   * defineFormat('application/x-cents', {
   *   schema: z.number().transform((euros) => euros * 100),
   *   toInput: (cents) => cents / 100,
   * });
   */
  toInput?(value: NoInfer<T>): NoInfer<Input>;
}

/** A named kind of data, which is offered as a `T` and arrives as one. Made by `defineFormat`. */
export interface Format<T = unknown> extends FormatOptions<T> {
  /** In lower case. Two formats of one name are the same format. */
  readonly name: string;
}

function flawInOptions(options: FormatOptions<unknown>): string | undefined {
  const { codec, schema, toInput } = options;
  if ('~standard' in Object(options)) return 'a schema goes in the options. Give { schema }.';
  if ('decode' in Object(options)) return 'a codec goes in the options. Give { codec }.';
  if (schema && !schema['~standard'])
    return 'schema is no Standard Schema. Give one, as Zod makes.';
  if (toInput && (codec || !schema)) return 'toInput is for a schema with no codec. Leave it out.';
  return undefined;
}

/**
 * Names a kind of data and gives it a type. The name ignores letter case.
 *
 * @example
 * const card = defineFormat<Card>('application/x-card');
 */
export function defineFormat<T, Input = unknown>(
  name: string,
  options?: FormatOptions<T, Input>,
): Format<T> {
  if (typeof name !== 'string' || !name.trim()) {
    mistake("defineFormat needs a name, such as 'application/x-card'.");
  }
  const flaw = options && flawInOptions(options);
  if (flaw) mistake(`defineFormat("${name}"): ${flaw}`);
  return Object.freeze({ ...options, name: name.trim().toLowerCase() });
}
