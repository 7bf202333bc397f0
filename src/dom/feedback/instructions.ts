import type { Cleanup } from '../page/cleanup';
import type { Announcer } from './announcer';
import { hiddenDiv } from './hidden';

const DESCRIBED_BY = 'aria-describedby';

/** Adds the instructions to a handle's description, until `cleanup` runs. */
export function addInstructions(
  handle: Element,
  instructions: string,
  announcer: Announcer,
  cleanup: Cleanup,
): void {
  const { title } = handle as HTMLElement;
  const own = handle.getAttribute(DESCRIBED_BY);
  // A `title` is the description only while there is no other.
  cleanup.attribute(handle, 'aria-description', title ? `${title}. ${instructions}` : instructions);
  if (!own || !handle.isConnected) return;

  // Browsers read `aria-description` only where there is no `aria-describedby`.
  const root = handle.getRootNode() as Document | ShadowRoot;
  const text = hiddenDiv('body' in root ? root.body : root, cleanup);
  text.hidden = true;
  text.textContent = instructions;
  announcer.setLanguage(text);
  handle.setAttribute(DESCRIBED_BY, `${own} ${text.id}`);
  cleanup.add(() => {
    const ids = handle.getAttribute(DESCRIBED_BY);
    if (ids) handle.setAttribute(DESCRIBED_BY, ids.replace(` ${text.id}`, ''));
  });
}
