// A label's gender and case are unknown, so the locales use sentences in which nothing agrees with it.
import type { Announcement } from '../dom/internal';

type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string };

/** The form that a language uses with a number. */
export function plural(lang: string, count: number, forms: Forms): string {
  return forms[new Intl.PluralRules(lang).select(count)] ?? forms.other;
}

/** The parts that are not empty, as a list. */
export function joined(parts: readonly (string | 0 | undefined)[], comma = ', '): string {
  return parts.filter(Boolean).join(comma);
}

/** The target's label and the words for its position, as far as there are any. */
export function placeOf({ target, position }: Announcement, words: string, comma = ', '): string {
  return joined([target, position && words], comma);
}
