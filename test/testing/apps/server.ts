import { applySort } from 'dragchart/sortable';

export const COLUMNS = {
  todo: ['Milk', 'Dog', 'Rent'],
  doing: ['Call', 'Bike'],
  done: [],
  archive: ['Tax'],
};

export const TASKS = { tasks: ['Milk', 'Dog', 'Rent', 'Call'] };

const mapLists = (lists, convert) =>
  Object.fromEntries(Object.entries(lists).map(([name, items]) => [name, items.map(convert)]));

/** The sortable board's server. */
export function createServer() {
  let board = mapLists(COLUMNS, (title) => ({ id: title, title }));
  return {
    answer(body) {
      const { change, copyId } = JSON.parse(body || '{}');
      if (change) board = applySort(board, change, { copy: (card) => ({ ...card, id: copyId }) });
      return JSON.stringify(board);
    },
    titles: () => mapLists(board, ({ title }) => title),
  };
}
