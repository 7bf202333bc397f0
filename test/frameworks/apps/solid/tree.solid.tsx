import { useTree } from 'dragchart/solid';
import { createSignal, For } from 'solid-js';
import { first, rowsOf, treeOptions } from '../tree';

export function Tree() {
  const [get, set] = createSignal(first);
  const { ref } = useTree(() => treeOptions(get, set));
  return (
    <ul ref={ref}>
      <For each={rowsOf(get)}>
        {({ id, depth }) => (
          <li id={id} data-depth={depth}>
            {id}
          </li>
        )}
      </For>
    </ul>
  );
}
