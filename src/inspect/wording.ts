import type { Place } from '../protocol/place';
import type { Step } from './trace';

const TONES: Record<string, string> = {
  'over-target.refusing': 'refused',
  'dropping.receiving.aborting': 'refused',
  'resolved.copy': 'taken',
  'resolved.move': 'taken',
  'resolved.link': 'taken',
  'resolved.none': 'refused',
  'resolved.cancel': 'muted',
  'resolved.error': 'failed',
};

/** The colour of the palette in which a state is lit. */
export const toneOf = (state: string): string => TONES[state] ?? 'accent';

const placeWords = (place: Place): string =>
  Object.entries(place)
    .map(([key, value]) => `${key} ${JSON.stringify(value)}`)
    .join(', ');

/** What an event carried, or why it ended the drag, in a few words. */
export function detailOf({ event, state, context }: Step): string {
  if (state.startsWith('resolved')) return context.reason ?? '';
  switch (event.type) {
    case 'drag.start':
      return event.sourceId;
    case 'drag.move':
      return event.target ? `${event.target.id}: ${context.effect}` : 'no target';
    case 'drag.cancel':
      return event.reason ?? '';
    case 'target.answer':
      return [event.answer ?? 'agrees', event.place && placeWords(event.place)]
        .filter(Boolean)
        .join(', ');
    case 'receiver.report':
      return event.result;
    default:
      return '';
  }
}
