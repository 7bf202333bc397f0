type Json = string | number | boolean | null | readonly Json[] | Place;

/**
 * Where in a target a drop would land, in the target's own terms. It is plain JSON, and goes into
 * recordings and to inspectors, so keep users' data out of it.
 *
 * @example
 * const inList: Place = { index: 12 };
 * const inCalendar: Place = { day: '2025-03-14', hour: 9 };
 */
export interface Place {
  readonly [key: string]: Json | undefined;
}
