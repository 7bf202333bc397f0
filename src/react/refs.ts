/** The options that may take an element. */
const ELEMENT_OPTIONS = ['handle', 'within', 'reach', 'preview'] as const;
type ElementOption = (typeof ELEMENT_OPTIONS)[number];

interface ElementRef {
  readonly current: Element | null | undefined;
}

/** Options that take a ref wherever they take an element. */
export type WithRefs<Options> = {
  [Name in keyof Options]: Name extends ElementOption
    ? Options[Name] | (Element extends Options[Name] ? ElementRef : never)
    : Options[Name];
};

function isRef(value: unknown): value is ElementRef {
  return (
    typeof value === 'object' && value !== null && 'current' in value && !('nodeType' in value)
  );
}

/** The element now in each option that is a ref. An empty ref is as if the option were not given. */
export function readRefs(options: object): Partial<Record<ElementOption, Element>> {
  const elements: Partial<Record<ElementOption, Element>> = {};
  for (const name of ELEMENT_OPTIONS) {
    const value: unknown = Reflect.get(options, name);
    if (isRef(value)) elements[name] = value.current ?? undefined;
  }
  return elements;
}

/** Whether the refs among the options still hold these elements. */
export function holdsSame(options: object, elements: ReturnType<typeof readRefs>): boolean {
  const latest = readRefs(options);
  return ELEMENT_OPTIONS.every((name) => latest[name] === elements[name]);
}
