import { Cleanup } from '../../dom/page/cleanup';
import { lineage, rootsOf } from '../../dom/page/tree';

/** Sets `data-cut` on some elements until `cleanup` runs, and on those that are rendered for them. */
export function markCut(elements: () => readonly Element[], cleanup: Cleanup): void {
  const marks = new Cleanup();
  let marked: readonly Element[] = [];
  function mark(): void {
    const now = elements();
    if (now.length === marked.length && now.every((element, n) => element === marked[n])) return;
    marks.run();
    marked = now;
    for (const element of now) marks.attribute(element, 'data-cut', '');
  }

  let frame = 0;
  // A framework registers a new element some time after it has added it.
  const observer = new MutationObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(mark);
  });
  mark();
  for (const root of rootsOf(lineage(marked[0] ?? null))) {
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ['data-index'] });
  }
  cleanup.add(() => {
    observer.disconnect();
    if (frame) cancelAnimationFrame(frame);
    marks.run();
  });
}
