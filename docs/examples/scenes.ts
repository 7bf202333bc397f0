import type { Scene } from './shell/scene';

const board = (title: string, load: Scene['load']): Scene => ({
  title,
  group: 'Sorting',
  blurb:
    'Drag cards, or a column by its heading. Tick several cards to take them together, and hold Ctrl (Option on a Mac) to copy. Review has room for two.',
  load,
});

/** Every scene, in the order of the menu. To add one, add it here. */
export const scenes: readonly Scene[] = [
  board('Plain DOM board', () => import('./boards/dom')),
  board('React board', () => import('./boards/react')),
  board('Vue board', () => import('./boards/vue')),
  board('Svelte board', () => import('./boards/svelte')),
  board('Solid board', () => import('./boards/solid')),
  {
    title: 'Virtual list',
    group: 'Sorting',
    blurb:
      'Ten thousand rows, of which only those in view exist. Hold a row near an edge, or turn the wheel: the drag outlives the element that it began on.',
    load: () => import('./scenes/virtual-list'),
  },
  {
    title: 'File tree',
    group: 'Sorting',
    blurb:
      'Drop between rows or on a folder, and go sideways to choose the depth. Rest on a closed folder and it loads. Click rows to take several, and let the saves fail: nothing is lost.',
    load: () => import('./scenes/file-tree'),
  },
  {
    title: 'Virtual tree',
    group: 'Sorting',
    blurb:
      'A hundred thousand nodes, all open, of which only those in view exist. With keys, Up and Down choose the place, and Left and Right the depth.',
    load: () => import('./scenes/virtual-tree'),
  },
  {
    title: 'File manager',
    group: 'Targets',
    blurb:
      'Rest a file on a folder and the folder springs open. Hold Ctrl to copy, or Ctrl and Shift to link. On a Mac, hold Option, or Option and Command.',
    load: () => import('./scenes/file-manager'),
  },
  {
    title: 'Trash can',
    group: 'Targets',
    blurb: 'The lid opens by CSS alone. The locked file allows no move, so for that it stays shut.',
    load: () => import('./scenes/trash'),
  },
  {
    title: 'Part of a target',
    group: 'Targets',
    blurb:
      'The whole map is one target, and it answers for each point: yes on land, no at sea. Watch the chart as you cross the shore.',
    load: () => import('./scenes/island'),
  },
  {
    title: 'Slow saves',
    group: 'Targets',
    blurb:
      'A draft leaves the list only once a server has it. Drop several at once: each settles on its own, and a failure loses nothing.',
    load: () => import('./scenes/slow-save'),
  },
  {
    title: 'Previews',
    group: 'Sources and hosts',
    blurb:
      'What follows the pointer can keep to an axis, a grid or an element, or be a thing of your own.',
    load: () => import('./scenes/previews'),
  },
  {
    title: 'Whiteboard',
    group: 'Sources and hosts',
    blurb:
      'Put notes anywhere, at any zoom, by pointer or by keys. Take new ones from the palette. A note waits where you put it until it is saved, and goes back if the save fails.',
    load: () => import('./scenes/whiteboard'),
  },
  {
    title: 'Canvas',
    group: 'Sources and hosts',
    blurb:
      'One canvas, the bare driver and no DOM host. Give each shape to the tray of its kind, or to the box around them, which takes any.',
    load: () => import('./scenes/canvas'),
  },
  {
    title: 'File zone',
    group: 'Beyond the page',
    blurb:
      'Drop files or whole folders from your desktop, or try the samples. They stay in this page: nothing is uploaded.',
    load: () => import('./scenes/file-zone'),
  },
  {
    title: 'Two windows',
    group: 'Beyond the page',
    blurb:
      'Open a second window and drag a note across with the mouse. It leaves this window only when the other says that it has it.',
    load: () => import('./scenes/two-windows'),
  },
];
