// Runs in the page: a note that renders its position, and writes what happens to `log`.
import * as core from 'dragchart';
import * as dom from 'dragchart/dom';
import { movable } from 'dragchart/movable';
import { createRecorder, replayRecording, simulateDrag } from 'dragchart/testing';

const log = [];
const $ = (selector) => document.querySelector(selector);
const RENDERERS = {
  inset: ({ style }, { x, y }) => Object.assign(style, { left: `${x}px`, top: `${y}px` }),
  translate: ({ style }, { x, y }) => Object.assign(style, { translate: `${x}px ${y}px` }),
  transform: ({ style }, { x, y }) =>
    Object.assign(style, { transform: `translate(${x}px,${y}px) rotate(5deg)` }),
  svg: (shape, { x, y }) => shape.setAttribute('transform', `translate(${x} ${y})`),
};

/** With `isSlow`, a save waits for `save.resolve` or `save.reject`. */
function note({ by = 'inset', isSlow = false, within, ...options } = {}) {
  const element = $('#note');
  window.render = (to) => {
    window.at = to;
    RENDERERS[by](element, to);
  };
  render({ x: 40, y: 40 });
  window.handle = movable(element, {
    id: 'note',
    position: () => at,
    within: within && $(within),
    onChange(to) {
      log.push(`change ${to.x},${to.y}`);
      if (!isSlow) return render(to);
      return new Promise((resolve, reject) => {
        window.save = { resolve, reject };
      }).then(() => render(to));
    },
    onRemove: () => log.push('remove'),
    onEnd: ({ result }) => log.push(`end ${result}`),
    ...options,
  });
}

Object.assign(window, core, dom, { $, log, note, createRecorder, replayRecording, simulateDrag });
