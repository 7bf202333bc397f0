import { mistake } from '../protocol/mistake';
import type { DraggableOptions } from './options';

/** Modifiers, and then a key by the name that `event.key` gives it. */
const CHORD = /^((?:(?:control|ctrl|shift|alt|meta)\+)*)(.|\w+)$/i;

/** The keys that a source has in place of Space and Enter, if it has any. */
export function liftKeysOf({ keyboard }: Partial<DraggableOptions>): readonly string[] | undefined {
  return typeof keyboard === 'object' ? keyboard?.lift : undefined;
}

export function checkLiftKeys(options: Partial<DraggableOptions>): void {
  const keys = liftKeysOf(options);
  if (keys && !(Array.isArray(keys) && keys.length && keys.every((key) => CHORD.test(key)))) {
    mistake(`keyboard.lift is ${JSON.stringify(keys)}. Give keys, such as ['F2', 'Alt+Enter'].`);
  }
}

export function isChord(chord: string, event: KeyboardEvent): boolean {
  const [, held = '', name] = CHORD.exec(chord.toLowerCase()) ?? [];
  // By the key's place too, since Option and layouts without Latin letters change `key`.
  const place = event.code.replace('Key', '');
  const names = /^[a-z]$/i.test(event.key) ? [event.key] : [event.key, place];
  // Some keys, such as `?`, cannot be typed without Shift.
  const isShifted = event.shiftKey && (held.includes('shift') || /^[a-z ]/i.test(event.key));
  return (
    names.some((one) => one.toLowerCase() === name) &&
    event.ctrlKey === /control|ctrl/.test(held) &&
    event.altKey === held.includes('alt') &&
    event.metaKey === held.includes('meta') &&
    isShifted === held.includes('shift')
  );
}
