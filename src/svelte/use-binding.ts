import { type Component, getAllContexts, mount, onDestroy, unmount, untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { toStore } from 'svelte/store';
import { Binding } from '../binding/binding';
import { fieldsOf, withGetters } from '../binding/fields';
import { type MaybeGetter, readOptions } from '../binding/options';
import type { Bound, Given, Kind } from '../binding/types';

/** A component to show, with its props. */
export interface View {
  readonly component: Component<never>;
  readonly props?: object;
}

/** A reactive state, and the attachment for its element: `{@attach drag.ref}`. */
export type Connected<State> = State & { readonly ref: (element: Element) => () => void };

/** A state whose fields are each reactive, with no need of the compiler. */
export function reactive<State extends object>(atRest: State): [State, (next: State) => void] {
  const fields = new SvelteMap(fieldsOf(atRest).map((field) => [field, atRest[field]]));
  const write = (next: State): void =>
    untrack(() => {
      for (const field of fieldsOf(next)) fields.set(field, next[field]);
    });
  return [withGetters({}, atRest, (field) => fields.get(field)), write];
}

export function useBinding<Options extends Bound, State extends object>(
  kind: Kind<Options, State>,
  options: MaybeGetter<Given<Options, View>>,
): Connected<State> {
  const context = getAllContexts();
  const [state, show] = reactive(kind.atRest);
  const binding = new Binding<Options, State, View>(kind, {
    show,
    mountPreview(render, target) {
      const { component, props = {} } = render();
      const mounted = mount(component as Component<object>, { target, props, context });
      return () => void unmount(mounted);
    },
    // A store is the one effect that can be had without the compiler.
    track: (read) => toStore(read).subscribe(() => {}),
  });
  let attachments = 0;

  function ref(element: Element): () => void {
    const latest = readOptions(options);
    const attachment = ++attachments;
    untrack(() => binding.set(element, latest));
    // Svelte also cleans up before it attaches again, and after an old element's transition.
    return () => queueMicrotask(() => attachment === attachments && binding.set(null, latest));
  }
  onDestroy(binding.disconnect);
  return Object.assign(state, { ref });
}
