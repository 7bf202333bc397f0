import { useTree } from 'dragchart/vue';
import { createApp, h, ref } from 'vue';
import { first, rowsOf, treeOptions } from '../tree';

createApp({
  setup() {
    const state = ref(first);
    const get = () => state.value;
    const tree = useTree(() => treeOptions(get, (value) => Object.assign(state, { value })));
    const row = ({ id, depth }) => h('li', { key: id, id, 'data-depth': depth }, id);
    return () => h('ul', { ref: tree.ref }, rowsOf(get).map(row));
  },
}).mount('#root');
