import {
  type ComponentInternalInstance,
  type ComponentPublicInstance,
  computed,
  getCurrentInstance,
  h,
  type MaybeRefOrGetter,
  onActivated,
  onDeactivated,
  onScopeDispose,
  type Ref,
  render,
  shallowRef,
  toValue,
  type VNodeChild,
  watch,
  watchPostEffect,
} from 'vue';
import { Binding } from '../binding/binding';
import { mapFields } from '../binding/fields';
import type { Bound, Given, Kind } from '../binding/types';
import { followRoot } from './follow-root';

/** A ref for each field of a state, and the function to give to the element's `:ref`. */
export type Connected<State> = { readonly [Field in keyof State]: Readonly<Ref<State[Field]>> } & {
  readonly ref: (element: Element | ComponentPublicInstance | null) => void;
};

/** The app's context, with all that the component can inject or itself provides. */
function contextOf(instance: ComponentInternalInstance): ComponentInternalInstance['appContext'] {
  // Vue has no public way to give a tree of its own a parent.
  const { provides = instance.appContext.provides } = instance as { provides?: object };
  return { ...instance.appContext, provides };
}

export function useBinding<Options extends Bound, State extends object>(
  kind: Kind<Options, State>,
  options: MaybeRefOrGetter<Given<Options, VNodeChild>>,
): Connected<State> {
  const instance = getCurrentInstance();
  const state = shallowRef(kind.atRest);
  const element = shallowRef<Element | null>(null);
  const isActive = shallowRef(true);
  let isElementNew = false;
  let stopFollowing: (() => void) | undefined;
  const binding = new Binding<Options, State, VNodeChild>(kind, {
    show(next) {
      state.value = next;
    },
    mountPreview(view, container) {
      render(Object.assign(h(view), { appContext: instance && contextOf(instance) }), container);
      return () => render(null, container);
    },
    track: watchPostEffect,
  });

  watch(
    // The spread reads every option, and so follows each one of a reactive object.
    () => [isActive.value ? element.value : null, { ...toValue(options) }] as const,
    (latest) => {
      isElementNew = false;
      binding.set(...latest);
    },
    { flush: 'post' },
  );
  onScopeDispose(() => {
    stopFollowing?.();
    binding.disconnect();
  });
  if (instance) {
    // What `KeepAlive` puts away gives up its id.
    onActivated(() => (isActive.value = true));
    onDeactivated(() => (isActive.value = false));
  }
  return {
    ...mapFields(kind.atRest, (field) => computed(() => state.value[field])),
    ref(given) {
      // Vue may unmount the old element after it has mounted the new one.
      if (!given && isElementNew) return;
      const former = element.value;
      stopFollowing?.();
      stopFollowing = undefined;
      if (given && '$el' in given)
        stopFollowing = followRoot(given, (root) => (element.value = root));
      else element.value = given;
      isElementNew ||= !!element.value && element.value !== former;
    },
  } as Connected<State>;
}
