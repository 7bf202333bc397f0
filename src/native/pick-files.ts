import { checkElement, newId, type Target, targetElements } from '../dom/internal';
import { Cleanup } from '../dom/page/cleanup';
import { acceptsOf } from '../driver/accepts-of';
import { type DraggedFile, files } from '../protocol/built-in-formats';
import { forFormat, offer } from '../protocol/exchange';
import { mistake } from '../protocol/mistake';
import type { Outcome } from '../protocol/outcome';
import { admitValue, messageOf } from '../protocol/wire';
import type { FileAcceptance } from './accept-files';
import { aimAt, dragOnce } from './deliver';

/** The options of `pickFiles`. */
export interface PickOptions {
  /** Lets the user choose several files. Default `false`. */
  readonly multiple?: boolean;
  /** Asks for a folder, and gives all the files in it. Default `false`. */
  readonly folder?: boolean;
}

const acceptanceOf = ({ driver, id }: Target): FileAcceptance | undefined =>
  forFormat(acceptsOf(driver, id) ?? [], files.name);

function fileTargetOf(element: Element): Target | undefined {
  const takesFiles = (target: Target): boolean =>
    !!acceptanceOf(target) || !acceptsOf(target.driver, target.id);
  return targetElements.of(element).find(takesFiles);
}

/** The files as a drop would list them: a folder's are in the order of their names. */
function listOf({ files: chosen, webkitdirectory }: HTMLInputElement): DraggedFile[] {
  const list = Array.from(chosen ?? [], (file) => ({
    path: file.webkitRelativePath || file.name,
    file,
  }));
  const keyOf = ({ path }: DraggedFile): string => path.replaceAll('/', '\0');
  return webkitdirectory ? list.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)) : list;
}

/** Opens an input's dialog. Resolves to the files, or to none if the user cancels. */
function choose(input: HTMLInputElement): Promise<DraggedFile[]> {
  const cleanup = new Cleanup();
  // Safari sends no event to an input that is not in the page.
  cleanup.div(input.ownerDocument.body, 'display:none').append(input);
  const chosen = new Promise<DraggedFile[]>((resolve) =>
    cleanup.on(input, ['change', 'cancel'], (event) => {
      event.stopPropagation();
      cleanup.run();
      resolve(listOf(input));
    }),
  );
  try {
    // Where the browser refuses, `click` would do nothing, and say nothing.
    if (input.showPicker) input.showPicker();
    else input.click();
  } catch (error) {
    cleanup.run();
    mistake(`pickFiles must be called from a click or a key press. ${messageOf(error)}`);
  }
  return chosen;
}

/**
 * Opens the file dialog, and drops what the user chooses on a target. The dialog shows the `types`
 * of the target's `acceptFiles`. Call it from a click. It resolves to the outcome, which is `cancel`
 * if nothing is chosen.
 *
 * @example
 * dropTarget(inbox, { accepts: [acceptFiles({ types: ['image/*'] }, upload)] });
 * button.addEventListener('click', () => pickFiles(inbox, { multiple: true }));
 */
export function pickFiles(target: Element, options: PickOptions = {}): Promise<Outcome> {
  checkElement('pickFiles', target);
  const found =
    fileTargetOf(target) ??
    mistake(
      `pickFiles: this <${target.localName}> is no target for files. Give it to dropTarget, with acceptFiles among its accepts.`,
    );
  const input = target.ownerDocument.createElement('input');
  input.type = 'file';
  input.multiple = !!options.multiple;
  input.webkitdirectory = !!options.folder;
  input.accept = acceptanceOf(found)?.fileTypes?.join() ?? '';

  return choose(input).then((list) => {
    if (!list.length) return { result: 'cancel', reason: 'requested', sourceId: newId('native') };
    const { driver } = found;
    const offers = [offer(files, ({ format }) => admitValue(format, () => list) as DraggedFile[])];
    return dragOnce(driver, { offers, effects: ['copy'] }, () => {
      // It may have been registered anew while the dialog was open.
      aimAt(driver, targetElements.of(target, driver), target);
      driver.drop();
    });
  });
}
