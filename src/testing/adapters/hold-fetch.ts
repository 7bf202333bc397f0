import { type Saves, verdictOn } from './saves';

/**
 * Has the saves that go through the global `fetch` wait for the case. One that succeeds goes on to
 * whatever would have answered it. Returns the undo.
 */
export function holdFetch(url: boolean | string | RegExp | undefined, saves: Saves): () => void {
  if (url === undefined || typeof url === 'boolean') return () => {};
  const former = globalThis.fetch;
  const holding: typeof fetch = async (input, init) => {
    const request = typeof input === 'object' && 'url' in input ? input : undefined;
    const verdict = await verdictOn(saves, url, {
      method: init?.method ?? request?.method ?? 'GET',
      url: request?.url ?? String(input),
      body: init?.body,
    });
    if (verdict === 'fails') throw new TypeError('Failed to fetch');
    if (verdict === 'declines') return new Response('{}', { status: 500 });
    (init?.signal ?? request?.signal)?.throwIfAborted();
    return former(input, init);
  };
  globalThis.fetch = holding;
  return () => {
    if (globalThis.fetch === holding) globalThis.fetch = former;
  };
}
