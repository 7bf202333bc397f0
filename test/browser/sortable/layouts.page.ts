// Runs in the page: one generated list at a time, and a second that has only the item `a2`.
import { defineFormat } from 'dragchart';
import { applySort, sortable } from 'dragchart/sortable';

const format = defineFormat('application/x-letters');
const rules = document.head.appendChild(document.createElement('style'));
const byId = (id) => document.getElementById(id);
const handles = [];

function stop() {
  for (const handle of handles.splice(0)) handle.remove();
}

function build({ css, tags: [listTag, rowTag, cellTag], between, extras, items }) {
  stop();
  function child(id, kind) {
    const content = `<i class="${kind === 'row' ? id[0] : 'a'}">${id[0]}</i>`;
    const inside = cellTag ? `<${cellTag}>${content}</${cellTag}>` : content;
    return `<${rowTag} id="${id}" class="${kind}">${inside}</${rowTag}>`;
  }
  const extra = (name) => (extras.includes(name) ? [child(name, 'extra')] : []);
  const rowsOf = (name) => window.lists[name].map((id) => child(id, 'row'));
  function render() {
    const children = [...extra('header'), ...rowsOf('list'), ...extra('footer')];
    byId('list').innerHTML = children.join(between);
    byId('other').innerHTML = rowsOf('other').join(between);
  }
  function markup(id) {
    const list = `<${listTag} id="${id}" class="list"></${listTag}>`;
    return listTag === 'div' ? list : `<table>${list}</table>`;
  }
  rules.textContent = css;
  byId('stage').innerHTML = markup('list');
  byId('aside').innerHTML = markup('other');
  Object.assign(window, { lists: { list: items, other: ['a2'] }, hasEnded: false });
  render();
  byId('c').scrollIntoView({ block: 'center', inline: 'center' });
  for (const id of ['list', 'other']) {
    const handle = sortable(byId(id), {
      id,
      format,
      items: () => window.lists[id],
      itemSelector: '.row',
      animation: false,
      autoScroll: false,
      onChange(change) {
        window.lists = applySort(window.lists, change);
        render();
      },
      onEnd() {
        window.hasEnded = true;
      },
    });
    handles.push(handle);
  }
}

/** Where each child is drawn in the stage's content, and the stand-in for `a2` if there is one. */
function drawn() {
  const { scrollLeft, scrollTop } = byId('stage');
  const view = byId('stage').getBoundingClientRect();
  const standIn = document.querySelector('[data-sort-stand-in]');
  const all = [...byId('list').children, ...(standIn ? [standIn] : [])];
  const boxes = all
    .filter((child) => child.checkVisibility())
    .map((child) => {
      const { x, y, width, height, right, bottom } = child.getBoundingClientRect();
      const isSeen = right > view.x && x < view.right && bottom > view.y && y < view.bottom;
      // Those of a table's parts and of runs of text change only at the drop.
      const hasSize =
        child !== standIn && !/^(table-|inline$)/.test(getComputedStyle(child).display);
      const box = { x: x + scrollLeft, y: y + scrollTop, ...(hasSize && { width, height }) };
      return [child.id || 'a2', { box, isSeen }];
    });
  return Object.fromEntries(boxes);
}

/** Where the browser alone puts them. */
function atRest() {
  stop();
  return drawn();
}

Object.assign(window, { build, drawn, atRest });
