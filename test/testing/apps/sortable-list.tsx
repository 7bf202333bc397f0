import { useSortable } from 'dragchart/react';
import { applySort } from 'dragchart/sortable';
import { useState } from 'react';

/** One list that shows a change at once, and takes it back if its save fails. */
export default function List({ initial, save }) {
  const [changes, setChanges] = useState([]);
  const [result, setResult] = useState();
  const tasks = changes.reduce((list, change) => applySort(list, change), initial.tasks);
  const { ref } = useSortable({
    items: tasks,
    effects: ['move'],
    onEnd: (outcome) => setResult(outcome.result),
    async onChange(change) {
      setChanges((now) => [...now, change]);
      try {
        await save(change);
      } catch (error) {
        setChanges((now) => now.filter((other) => other !== change));
        throw error;
      }
    },
  });
  return (
    <ol ref={ref} id="tasks" className={result}>
      {tasks.map((task) => (
        <li key={task}>{task}</li>
      ))}
    </ol>
  );
}
