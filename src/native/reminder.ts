import { Cleanup } from '../dom/page/cleanup';

let isNeeded = true;
let watch: Cleanup | undefined;

/** Native drags have been enabled, or the reminder has been given. */
export function dismissReminder(): void {
  isNeeded = false;
  watch?.run();
}

/**
 * Says once that `enableNativeDrags` is missing. It waits for a file to be dragged over the page,
 * since files also come by the picker, the clipboard or a port, and the call may yet be made.
 */
export function remindToEnable(): void {
  if (!isNeeded || watch || !globalThis.document?.defaultView) return;
  watch = new Cleanup();
  watch.on(document.defaultView as Window, ['dragenter', 'drop'], ({ dataTransfer }) => {
    if (!dataTransfer?.types.includes('Files')) return;
    dismissReminder();
    console.error(
      new Error(
        "dragchart: a file was dragged over the page, but acceptFiles cannot get it. Call enableNativeDrags() from 'dragchart/native' once, at the start.",
      ),
    );
  });
}
