import type { Board } from '../board/adapter';

/** How to find a board's parts in a page. */
export interface Selectors {
  /** Default: the innermost element whose `id`, `aria-label` or `data-testid` is the name. */
  listSelector?(name: string): string;
  /** The items in a list. Each is known by the name that is in its text. Default `li`. */
  readonly itemSelector?: string;
  /** Styles that only a drag may bring, such as `.over, .saving`. None may be left after it. */
  readonly temporary?: string;
}

export const SELECTOR_FIELDS = ['listSelector', 'itemSelector', 'temporary'];

/** The same as plain data, which can be sent to a browser. */
export interface Query {
  readonly lists: readonly { readonly name: string; readonly selector?: string }[];
  readonly names: readonly string[];
  readonly itemSelector: string;
  readonly temporary: string;
}

export function queryOf(options: Board & Selectors): Query {
  const { lists, listSelector, itemSelector = 'li', temporary = '' } = options;
  return {
    lists: Object.keys(lists).map((name) => ({ name, selector: listSelector?.(name) })),
    names: Object.values(lists).flat(),
    itemSelector,
    temporary,
  };
}
