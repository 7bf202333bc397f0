// Runs in the page: a React list whose deleted rows fade for longer than any test takes.
import { useSortable } from 'dragchart/react';
import { applySort } from 'dragchart/sortable';
import { AnimatePresence, motion } from 'motion/react';
import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';

const exit = { opacity: 0, transition: { duration: 600 } };

function List() {
  const [items, setItems] = useState([...'abcde']);
  const { ref } = useSortable({
    items,
    onChange: (change) => setItems((now) => applySort(now, change)),
  });
  Object.assign(window, { items, setItems });
  const rows = items.map((id) => createElement(motion.div, { key: id, id, exit }, id));
  return createElement('div', { ref, id: 'list' }, createElement(AnimatePresence, null, rows));
}

createRoot(document.getElementById('root')).render(createElement(List));
