import { createElement as h } from 'react';
import { Tree as Arborist } from 'react-arborist';
import { HEIGHT, INDENT, roots, stageTree } from './app';

function Row({ node, style, dragHandle }) {
  const marks = { 'data-row': node.id, 'data-drop-on': node.willReceiveDrop ? '' : undefined };
  return h(
    'div',
    { ref: dragHandle, ...marks, style: { ...style, height: HEIGHT } },
    `Folder ${node.id}`,
  );
}

stageTree(function Tree({ onDrop }) {
  const size = { width: innerWidth, height: innerHeight, rowHeight: HEIGHT, indent: INDENT };
  return h(Arborist, { data: roots, ...size, onMove: ({ parentId }) => onDrop(parentId) }, Row);
});
