import { accept, offer, text } from 'dragchart';
import { useDraggable, useDropTarget } from 'dragchart/react';
import { useState } from 'react';

function moved(tasks, task, before) {
  if (task === before) return tasks;
  const rest = tasks.filter((other) => other !== task);
  const index = before ? rest.indexOf(before) : rest.length;
  return rest.toSpliced(index, 0, task);
}

/** A list sorted by hand: a row takes a drop in front of itself, and the list one at its end. */
export default function List({ initial }) {
  const [tasks, setTasks] = useState(initial.tasks);
  const move = (task, before) => setTasks((now) => moved(now, task, before));
  const { ref } = useDropTarget({ accepts: [accept(text, (task) => move(task))] });
  return (
    <ul ref={ref} id="tasks">
      {tasks.map((task) => (
        <Row key={task} task={task} move={move} />
      ))}
    </ul>
  );
}

function Row({ task, move }) {
  const drag = useDraggable({ offers: [offer(text, task)], effects: ['move'] });
  const drop = useDropTarget({ accepts: [accept(text, (other) => move(other, task))] });
  return (
    <li ref={drop.ref}>
      <p ref={drag.ref}>{task}</p>
    </li>
  );
}
