import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { stage } from '../stage';

export const HEIGHT = 32;
export const INDENT = 20;

/** Ten open folders of 99 empty ones. Each one's id is the number of its row. */
export const roots = Array.from({ length: 10 }, (_, outer) => ({
  id: String(outer * 100),
  children: Array.from({ length: 99 }, (_, n) => ({
    id: String(outer * 100 + n + 1),
    children: [],
  })),
}));

/** Renders a tree, whose rows have `data-row`, and `data-drop-on` while they would take the drop. */
export function stageTree(Tree) {
  stage(({ start, enter, drop }) => {
    const container = document.getElementById('scroller');
    const onDrop = (id) => drop(Number(id));
    flushSync(() => createRoot(container).render(createElement(Tree, { onDrop })));
    new MutationObserver((records) => {
      for (const { target } of records) {
        if (target.hasAttribute('data-drop-on')) enter(Number(target.dataset.row));
      }
    }).observe(container, { subtree: true, attributeFilter: ['data-drop-on'] });
    addEventListener('dragstart', start);
    // For a library that starts no drag of the browser's.
    window.lifted = start;
  });
}
