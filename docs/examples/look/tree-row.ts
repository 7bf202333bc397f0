import { button, el } from './elements';
import { icon } from './icons';
import './tree-row.css';

export const INDENT = 22;

export interface Entry {
  readonly id: string;
  readonly name: string;
  readonly children?: readonly Entry[];
}

/** A row of a tree. A folder's has a button that opens and closes it. */
export function treeRow({ name, children }: Entry, onToggle: () => void): HTMLElement {
  const toggle = children
    ? button({ class: 'toggle', 'aria-label': `Contents of ${name}` }, onToggle, icon('chevron'))
    : el('span', 'toggle');
  const attributes = { class: `tree-row ${children ? 'amber' : 'blue'}`, 'aria-label': name };
  return el('li', attributes, toggle, icon(children ? 'folder' : 'text'), name);
}

export function showTreeRow(row: HTMLElement, depth: number, isOpen: boolean): HTMLElement {
  row.style.paddingInlineStart = `${depth * INDENT}px`;
  row.querySelector('button')?.setAttribute('aria-expanded', String(isOpen));
  return row;
}
