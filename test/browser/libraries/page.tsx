// @jsxRuntime automatic
// Runs in the page: apps that use dragchart beside other libraries.
import { offer, text } from 'dragchart';
import { defaultHost, draggable } from 'dragchart/dom';
import { createRoot } from 'react-dom/client';
import { delegateEvents } from 'solid-js/web';
import { InRadix, InReactAria } from './modals';
import { Table } from './table';

const APPS = { InRadix, InReactAria, Table };

function mount(name, props) {
  const App = APPS[name];
  createRoot(document.querySelector('#app')).render(<App {...props} />);
}

/** A source with handlers as Solid compiles them, on a child and on a parent, which both stop. */
function mountSolid() {
  const [parent, source, child] = document.querySelectorAll('#app div');
  for (const element of [parent, child]) element.$$pointerdown = (event) => event.stopPropagation();
  delegateEvents(['pointerdown']);
  draggable(source, { offers: [offer(text, 's')], onStart: () => log.push('start') });
}

Object.assign(window, { log: [], defaultHost, mount, mountSolid });
