import { dragAndDropFeature, selectionFeature, syncDataLoaderFeature } from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { createElement as h } from 'react';
import { HEIGHT, INDENT, roots, stageTree } from './app';

const all = [
  { id: 'root', children: roots },
  ...roots,
  ...roots.flatMap(({ children }) => children),
];
const byId = new Map(all.map((item) => [item.id, item]));

stageTree(function Tree({ onDrop }) {
  const tree = useTree({
    rootItemId: 'root',
    initialState: { expandedItems: all.map(({ id }) => id) },
    indent: INDENT,
    canReorder: true,
    getItemName: (item) => `Folder ${item.getId()}`,
    isItemFolder: () => true,
    dataLoader: {
      getItem: (id) => byId.get(id),
      getChildren: (id) => byId.get(id).children.map((child) => child.id),
    },
    onDrop: (_items, target) => onDrop(target.item.getId()),
    features: [syncDataLoaderFeature, selectionFeature, dragAndDropFeature],
  });
  const rows = tree.getItems().map((item) =>
    h(
      'div',
      {
        ...item.getProps(),
        key: item.getId(),
        'data-row': item.getId(),
        'data-drop-on': item.isUnorderedDragTarget() ? '' : undefined,
        style: { height: HEIGHT, paddingLeft: item.getItemMeta().level * INDENT },
      },
      item.getItemName(),
    ),
  );
  return h('div', tree.getContainerProps(), rows, h('div', { style: tree.getDragLineStyle() }));
});
