import {
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  type Injector,
  type TemplateRef,
  type Type,
  type ViewRef,
} from '@angular/core';

/** A component to show with its inputs, or a template with its context. */
export type View =
  | { readonly component: Type<unknown>; readonly inputs?: object }
  | { readonly template: TemplateRef<unknown>; readonly context?: object };

/** Returns a function that shows a view with all that can be injected here, and gives its undo. */
export function previewMounter(
  injector: Injector,
): (render: () => View, container: HTMLElement) => () => void {
  const app = injector.get(ApplicationRef);
  const environmentInjector = injector.get(EnvironmentInjector);

  function create(given: View, container: HTMLElement): ViewRef {
    if ('template' in given) {
      const view = given.template.createEmbeddedView(given.context ?? {});
      container.append(...view.rootNodes);
      return view;
    }
    const made = createComponent(given.component, {
      environmentInjector,
      elementInjector: injector,
    });
    for (const [name, value] of Object.entries(given.inputs ?? {})) made.setInput(name, value);
    container.append(made.location.nativeElement);
    return made.hostView;
  }

  return (render, container) => {
    const view = create(render(), container);
    // It is the app's view and not the component's, which may be destroyed before the drag ends.
    app.attachView(view);
    view.detectChanges();
    return () => view.destroy();
  };
}
