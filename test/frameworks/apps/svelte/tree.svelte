<script>
import { useTree } from 'dragchart/svelte';
import { first, rowsOf, treeOptions } from '../tree';

const app = $state({ now: first });
const get = () => app.now;
const tree = useTree(() => treeOptions(get, (now) => Object.assign(app, { now })));
</script>

<ul {@attach tree.ref}>
  {#each rowsOf(get) as { id, depth } (id)}<li {id} data-depth={depth}>{id}</li>{/each}
</ul>
