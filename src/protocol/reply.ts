// From the global registry, so that a reply made by the CommonJS build is known to the other.
const REPLY = /* @__PURE__ */ Symbol.for('dragchart.reply');

/**
 * For a receiver to return: it has taken the data, and the source gets `value` as `outcome.reply`.
 * To cross a port or a window, the value must be JSON.
 *
 * @example
 * accepts: [accept(card, async (value) => reply({ id: await save(value) }))]
 */
export function reply(value: unknown): object {
  return { [REPLY]: value };
}

/** The value in what a receiver returned, if that is a reply. */
export function replyIn(returned: unknown): unknown {
  return (returned as { [REPLY]?: unknown } | undefined)?.[REPLY];
}
