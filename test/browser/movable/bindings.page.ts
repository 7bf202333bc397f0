// Runs in the page: one note in each of three frameworks, whose saves wait for `finishSave`.
import * as forReact from 'dragchart/react';
import * as forSolid from 'dragchart/solid';
import * as forVue from 'dragchart/vue';
import { createElement, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as solid from 'solid-js';
import { createApp, h, shallowRef } from 'vue';

const START = { x: 40, y: 40 };
const styleOf = ({ x, y }) => ({ position: 'absolute', left: `${x}px`, top: `${y}px`, margin: 0 });
const saving = (apply) => (to) =>
  new Promise((resolve) => Object.assign(window, { finishSave: resolve })).then(() => apply(to));

function ReactNote() {
  const [at, setAt] = useState(START);
  const { ref, isPending } = forReact.useMovable({ position: at, onChange: saving(setAt) });
  return createElement('p', { ref, style: styleOf(at), title: `${isPending}` }, 'Note');
}

const VueNote = {
  setup() {
    const at = shallowRef(START);
    const onChange = saving((value) => Object.assign(at, { value }));
    const { ref, isPending } = forVue.useMovable({ position: () => at.value, onChange });
    return () => h('p', { ref, style: styleOf(at.value), title: `${isPending.value}` }, 'Note');
  },
};

function solidNote(container) {
  const [at, setAt] = solid.createSignal(START);
  const { ref, isPending } = forSolid.useMovable({ position: at, onChange: saving(setAt) });
  const note = container.appendChild(document.createElement('p'));
  note.append('Note');
  ref(note);
  solid.createEffect(() => {
    Object.assign(note.style, styleOf(at()));
    note.title = `${isPending()}`;
  });
}

window.mount = {
  react: (container) =>
    createRoot(container).render(createElement(StrictMode, null, createElement(ReactNote))),
  vue: (container) => createApp(VueNote).mount(container),
  solid: (container) => solid.createRoot(() => solidNote(container)),
};
