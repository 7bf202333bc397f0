// A `:ref` on a component whose root is another's, which swaps it with no render of either parent.
import { accept, offer, text } from 'dragchart';
import { useDraggable, useDropTarget } from 'dragchart/vue';
import { createApp, h, ref, Suspense } from 'vue';
import { takeCensus } from '../census';

const log = [];
const tag = ref('div');
const Inner = { render: () => tag.value && h(tag.value, { id: 'bin' }) };
const Outer = { render: () => h(Inner) };

const Page = {
  setup() {
    const drag = useDraggable({
      offers: [offer(text, 'Milk')],
      onEnd: ({ result }) => log.push(result),
    });
    const drop = useDropTarget({ id: 'bin', accepts: [accept(text, () => {})] });
    return () => [h('div', { id: 'card', ref: drag.ref }), h(Outer, { ref: drop.ref })];
  },
};

// `Suspense` first mounts it in a container that is not in the page.
const apps = { Plain: Page, Suspended: { render: () => h(Suspense, () => h(Page)) } };
const begin = (name) => void createApp(apps[name]).mount('#root');
function setTag(next) {
  tag.value = next;
}
Object.assign(window, { begin, log, setTag }, takeCensus());
