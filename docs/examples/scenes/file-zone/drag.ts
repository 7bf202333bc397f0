import { type DraggedFile, files, offer } from 'dragchart';
import { draggable, dropTarget } from 'dragchart/dom';
import {
  acceptFiles,
  enableClipboard,
  enableNativeDrags,
  pickFiles,
  type RejectedFile,
} from 'dragchart/native';

export interface Listing {
  add(accepted: DraggedFile[]): void;
  reject(rejected: RejectedFile[]): void;
}

export function dropFiles(zone: HTMLElement, button: HTMLElement, listing: Listing): () => void {
  // With the focus in the zone, a file or a screenshot can be pasted too.
  const undos = [enableNativeDrags(), enableClipboard()];
  const filter = { types: ['image/*', '.csv'], maxFileSize: 5_000_000, onReject: listing.reject };
  const target = dropTarget(zone, {
    id: 'zone',
    label: 'the file zone',
    effects: ['copy'],
    // Folders are read in full. Each file comes with its path, such as photos/2024/a.png.
    accepts: [acceptFiles(filter, listing.add)],
  });
  // The dialog shows the same types, and what is chosen goes to the same receiver.
  button.onclick = () => pickFiles(zone, { multiple: true });
  return () => {
    target.remove();
    for (const undo of undos) undo();
  };
}

// The same target takes files from a source in the page, by touch and keyboard too.
export function dragSample(element: HTMLElement, file: File) {
  return draggable(element, { id: file.name, offers: [offer(files, [{ path: file.name, file }])] });
}
