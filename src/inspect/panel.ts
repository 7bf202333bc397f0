import type { InspectionEvent } from 'xstate';
import { dragSessionMachine } from '../../machines/drag-session';
import { mistake } from '../protocol/mistake';
import { checkSize, parseRecording } from '../recording/parse-recording';
import { readRecording } from '../recording/read-recording';
import { createRecorder } from '../recording/recorder';
import type { Recording } from '../recording/recording';
import { chartView } from './chart-view';
import { download } from './download';
import { maker } from './elements';
import { logView } from './log-view';
import { panelStyle } from './panel-style';
import { summaryView } from './summary-view';
import { Timeline } from './timeline';
import { toolbarView } from './toolbar-view';
import { trace } from './trace';
import { toneOf } from './wording';

/** What `createPanel` returns. The methods need no `this`. */
export interface Panel {
  /** Give this to any number of drivers and hosts as their `inspect`, or call it from your own. */
  inspect(event: InspectionEvent): void;
  /** Shows the first step of a recording, or of its JSON. Throws, naming the cause, on a bad one. */
  load(recording: Recording | string): void;
  /** What Save writes: the recording that is open, or else the last 20 live drags. */
  getRecording?(): Recording;
  /** Goes through the log by some steps, backwards if negative, and stops at its ends. Default 1. */
  step(by?: number): void;
  /** Closes any recording, and follows live drags again. */
  live(): void;
  /** Takes the panel off the page. Later events are ignored. Safe to call twice. */
  remove(): void;
}

/**
 * Adds a panel to `container` that draws the drag chart, lights it as drags run, and logs their
 * last 200 events. It fills the container, takes its `color-scheme`, and uses no network.
 *
 * @example
 * const panel = createPanel(document.querySelector('aside')!);
 * const driver = createDriver({ inspect: panel.inspect });
 */
export function createPanel(container: Element | ShadowRoot): Required<Panel> {
  const document = container?.ownerDocument;
  const window = document?.defaultView;
  if (!window) mistake('createPanel needs an element to appear in. Pass one that is on a page.');
  const make = maker(document);
  const timeline = new Timeline();
  const recorder = createRecorder();
  let frame: number | undefined;
  let isRemoved = false;
  /** Counts the changes of source, so that a file that is slow to read overrules no later one. */
  let turn = 0;

  function render(): void {
    const { current, mode } = timeline;
    const state = current?.state ?? (dragSessionMachine.config.initial as string);
    section.dataset.tone = toneOf(state);
    summary.show(state, current, mode === 'live');
    chart.show(state, current);
    toolbar.show();
    log.show();
  }

  function choose(index: number): void {
    timeline.choose(index);
    render();
  }

  function step(by = 1): void {
    if (!Number.isInteger(by)) mistake(`panel.step was given ${by}. Give a whole number of steps.`);
    choose(timeline.index + by);
  }

  function live(): void {
    turn++;
    timeline.follow();
    render();
  }

  function load(recording: Recording | string): void {
    const isText = typeof recording === 'string';
    timeline.load(isText ? parseRecording(recording) : readRecording(recording));
    turn++;
    render();
  }

  async function open(file: File): Promise<void> {
    const mine = ++turn;
    try {
      checkSize(file.size);
      const recording = parseRecording(await file.arrayBuffer());
      if (mine === turn) timeline.load(recording);
    } catch (error) {
      const cause = (error as Error).message.replace('dragchart: ', '');
      if (mine === turn) timeline.notice = `${file.name}: ${cause}`;
    }
    render();
  }

  function getRecording(): Recording {
    return timeline.recording ? readRecording(timeline.recording) : recorder.getRecording();
  }

  function save(): void {
    download(document, 'dragchart-recording.json', JSON.stringify(getRecording()));
  }

  const summary = summaryView(document);
  const chart = chartView(document);
  const toolbar = toolbarView(document, timeline, { live, step, open, save });
  const log = logView(document, timeline, choose);
  const section = make(
    'section',
    { 'aria-label': 'Drag inspector', lang: 'en' },
    summary.element,
    make('div', { class: 'chart' }, chart.element),
    make('div', { class: 'steps' }, toolbar.element, log.element),
  );
  const host = make('dragchart-panel', {});
  const shadow = host.attachShadow({ mode: 'open' });
  // A constructed sheet needs no nonce, and no 'unsafe-inline'.
  const sheet = new window.CSSStyleSheet();
  sheet.replaceSync(panelStyle());
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(section);
  container.append(host);
  render();

  const follow = trace((taken) => {
    timeline.add(taken);
    frame ??= window.requestAnimationFrame(() => {
      frame = undefined;
      render();
    });
  });

  return {
    inspect(event) {
      if (isRemoved) return;
      recorder.inspect(event);
      follow(event);
    },
    load,
    getRecording,
    step,
    live,
    remove() {
      isRemoved = true;
      if (frame !== undefined) window.cancelAnimationFrame(frame);
      host.remove();
    },
  };
}
