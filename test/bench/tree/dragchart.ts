import { useTree } from 'dragchart/react';
import { treeRows } from 'dragchart/tree';
import { createElement as h } from 'react';
import { HEIGHT, INDENT, roots, stageTree } from './app';

let renders = 0;
let rendersAtStart = 0;

function Row({ id, depth }) {
  renders++;
  const style = { height: HEIGHT, paddingLeft: depth * INDENT };
  return h('div', { 'data-row': id, style }, `Folder ${id}`);
}

stageTree(function Tree({ onDrop }) {
  const { ref } = useTree({
    items: roots,
    indent: INDENT,
    onStart() {
      window.lifted();
      rendersAtStart = renders;
    },
    onChange({ parent }) {
      if (renders > rendersAtStart) throw new Error('Rows were rendered during the drag.');
      onDrop(parent.id);
    },
  });
  const rows = treeRows(roots).map(({ item: { id }, depth }) => h(Row, { key: id, id, depth }));
  return h('div', { ref }, rows);
});
