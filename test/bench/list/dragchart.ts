import { applySort, sortable } from 'dragchart/sortable';
import { stage } from '../stage';
import { list, order, rows } from './elements';

// An app has its data before it renders the rows, so making that is no part of the mount.
let ids = order();

stage(({ start, enter, drop }) => {
  sortable(list, {
    items: () => ids,
    onStart: start,
    canDrop({ index }) {
      enter(index);
      return true;
    },
    onChange(change) {
      ids = applySort(ids, change);
      list.append(...ids.map((id) => rows[id]));
    },
    onEnd: () => drop(order()),
  });
});
