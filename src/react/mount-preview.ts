import { createElement, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { ContextBridge } from './context-bridge';
import { providedTo } from './fibers';

/** Shows a preview in a root of its own, with the context of the element that it stands for. */
export function mountPreview(
  render: () => ReactNode,
  container: HTMLElement,
  element: Element,
): () => void {
  const root = createRoot(container);
  const first = providedTo(element) ?? [];
  // As a component, so that it may use hooks.
  root.render(createElement(ContextBridge, { element, first }, createElement(render)));
  // A drag can end while React commits, when no root may be unmounted.
  return () => queueMicrotask(() => root.unmount());
}
