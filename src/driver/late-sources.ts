// A long list registers a row as a source only once it is wanted. This is how it hears of that.

type Provider = (wanted: unknown) => void;

const providers = /* @__PURE__ */ new WeakMap<object, Set<Provider>>();

/** Hears of what is looked for in a place: an id in a driver, or a child in an element. */
export function provideSources(place: object, provider: Provider): () => void {
  providers.set(place, (providers.get(place) ?? new Set<Provider>()).add(provider));
  return () => providers.get(place)?.delete(provider);
}

export function askForSource(place: object | null, wanted: unknown): void {
  for (const provider of providers.get(place as object) ?? []) provider(wanted);
}
