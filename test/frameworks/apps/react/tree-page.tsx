import { useTree } from 'dragchart/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { first, rowsOf, treeOptions } from '../tree';

function Tree() {
  const [state, set] = useState(first);
  const { ref } = useTree(treeOptions(() => state, set));
  return (
    <ul ref={ref}>
      {rowsOf(() => state).map(({ id, depth }) => (
        <li key={id} id={id} data-depth={depth}>
          {id}
        </li>
      ))}
    </ul>
  );
}

createRoot(document.querySelector('#root')).render(
  <StrictMode>
    <Tree />
  </StrictMode>,
);
