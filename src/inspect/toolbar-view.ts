import { maker, SVG, setText } from './elements';
import type { Timeline } from './timeline';

interface Commands {
  live(): void;
  step(by: number): void;
  open(file: File): void;
  save(): void;
}

const MODES = { live: '', paused: ', paused', recording: ', recorded' };

/** The buttons, the place in the log, and any word about a recording. */
export function toolbarView(document: Document, timeline: Timeline, commands: Commands) {
  const make = maker(document);
  const draw = maker<Element>(document, SVG);

  function button(attributes: Record<string, string>, content: Element | string, act: () => void) {
    const made = make('button', { type: 'button', ...attributes }, content);
    made.addEventListener('click', () => made.getAttribute('aria-disabled') === 'true' || act());
    return made;
  }
  const stepper = (name: string, path: string, by: number): HTMLElement =>
    button(
      { class: 'icon', 'aria-label': name, title: name },
      draw('svg', { viewBox: '0 0 12 12', 'aria-hidden': 'true' }, draw('path', { d: path })),
      () => commands.step(by),
    );

  const input = maker<HTMLInputElement>(document)('input', { type: 'file', hidden: '' });
  input.addEventListener('change', () => {
    const file = input.files?.[0];
    // So that choosing the same file again is a change too.
    input.value = '';
    if (file) commands.open(file);
  });
  const live = button({ class: 'live' }, 'Live', commands.live);
  const back = stepper('Previous step', 'M8 2 4 6l4 4', -1);
  const forward = stepper('Next step', 'm4 2 4 4-4 4', 1);
  const place = make('span', { class: 'place' });
  const load = button({ title: 'Load a recording' }, 'Load…', () => input.click());
  const save = button({ title: 'Save a recording' }, 'Save', commands.save);
  const notice = make('p', { class: 'notice', role: 'alert' });
  const bar = make('div', { class: 'toolbar' }, live, back, forward, place, load, save, input);

  function show(): void {
    const { mode, index, steps } = timeline;
    live.setAttribute('aria-current', `${mode === 'live'}`);
    // Not `disabled`, which would drop the focus at either end.
    back.setAttribute('aria-disabled', `${index <= 0}`);
    forward.setAttribute('aria-disabled', `${index >= steps.length - 1}`);
    save.setAttribute('aria-disabled', `${steps.length === 0}`);
    setText(place, index < 0 ? '' : `${index + 1} of ${steps.length}${MODES[mode]}`);
    setText(notice, timeline.notice);
  }
  return { element: make('div', {}, bar, notice), show };
}
