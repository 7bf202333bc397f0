// Runs in the page: one generated list at a time.
import { applySort, sortable } from 'dragchart/sortable';

const stage = document.getElementById('stage');
const rules = document.head.appendChild(document.createElement('style'));
let handle: { remove(): void } | undefined;

function build({ css, tags: [listTag, rowTag, cellTag], between, extras, items }) {
  handle?.remove();
  const content = (id) => (cellTag ? `<${cellTag}><i>${id}</i></${cellTag}>` : `<i>${id}</i>`);
  const child = (id, kind) => `<${rowTag} id="${id}" class="${kind}">${content(id[0])}</${rowTag}>`;
  const extra = (name) => (extras.includes(name) ? [child(name, 'extra')] : []);
  function render() {
    const children = [...extra('header'), ...window.items.map((id) => child(id, 'row'))];
    document.getElementById('list').innerHTML = [...children, ...extra('footer')].join(between);
  }
  const list = `<${listTag} id="list"></${listTag}>`;
  rules.textContent = css;
  stage.innerHTML = listTag === 'div' ? list : `<table>${list}</table>`;
  Object.assign(window, { items, hasEnded: false });
  render();
  handle = sortable(document.getElementById('list'), {
    items: () => window.items,
    itemSelector: '.row',
    animation: false,
    autoScroll: false,
    onChange(change) {
      window.items = applySort(window.items, change);
      render();
    },
    onEnd() {
      window.hasEnded = true;
    },
  });
}

/** Where each child is drawn, from the corner of the stage. */
function drawn() {
  const children = [...document.getElementById('list').children];
  return Object.fromEntries(
    children
      .filter((child) => child.checkVisibility())
      .map((child) => [child.id, child.getBoundingClientRect().toJSON()]),
  );
}

/** Where the browser alone puts them. */
function atRest() {
  handle.remove();
  return drawn();
}

Object.assign(window, { build, drawn, atRest });
