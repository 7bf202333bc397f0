import {
  ApplicationRef,
  afterRenderEffect,
  ChangeDetectorRef,
  computed,
  DestroyRef,
  ElementRef,
  effect,
  Injector,
  inject,
  NgZone,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { Binding } from '../binding/binding';
import { mapFields } from '../binding/fields';
import { type MaybeGetter, readOptions } from '../binding/options';
import type { Bound, Given, Kind } from '../binding/types';
import { previewMounter, type View } from './mount-preview';

/** A signal for each field of a state. */
export type Connected<State> = { readonly [Field in keyof State]: Signal<State[Field]> };

/** Gives the element to bind, or nothing while there is none: a `viewChild`, say. */
export type ElementGetter = () => ElementRef<Element> | Element | null | undefined;

function hostElement(): ElementGetter {
  const host = inject<ElementRef<Element>>(ElementRef);
  return () => host;
}

// Not `instanceof`, since zone.js replaces `Promise`.
function isThenable(value: unknown): boolean {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

/** Returns a function that runs a callback as Angular runs a template's listeners. */
function listenerRunner(): (callback: () => unknown) => unknown {
  const zone = inject(NgZone);
  const detector = inject(ChangeDetectorRef, { optional: true });
  const check = (): void => detector?.markForCheck();
  return (callback) =>
    zone.run(() => {
      check();
      const result = untracked(callback);
      // A save changes the data when it has finished.
      return isThenable(result) ? Promise.resolve(result).finally(check) : result;
    });
}

export function useBinding<Options extends Bound, State extends object>(
  kind: Kind<Options, State>,
  options: MaybeGetter<Given<Options, View>>,
  element: ElementGetter = hostElement(),
): Connected<State> {
  const { injector: appInjector } = inject(ApplicationRef);
  const state = signal(kind.atRest);
  const binding = new Binding<Options, State, View>(kind, {
    show: (next) => untracked(() => state.set(next)),
    mountPreview: previewMounter(inject(Injector)),
    run: listenerRunner(),
    track(read) {
      const watcher = effect(read, { injector: appInjector });
      return () => watcher.destroy();
    },
  });

  // This does not run on a server. It runs outside the zone, so a pointer's moves check no views.
  afterRenderEffect(() => {
    const given = element();
    const latest = readOptions(options);
    untracked(() => binding.set(given instanceof ElementRef ? given.nativeElement : given, latest));
  });
  inject(DestroyRef).onDestroy(binding.disconnect);
  return mapFields(kind.atRest, (field) => computed(() => state()[field])) as Connected<State>;
}
