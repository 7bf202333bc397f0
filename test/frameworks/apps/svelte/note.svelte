<script>
import { useMovable } from 'dragchart/svelte';

const app = $state({ at: { x: 40, y: 40 } });
const onChange = (at) => Object.assign(app, { at });
const note = useMovable(() => ({ position: app.at, onChange }));
</script>

<p style="position:absolute;margin:0;left:{app.at.x}px;top:{app.at.y}px" {@attach note.ref}>Note</p>
