export type { NativeSourceOptions } from '../dom/internal';
export { acceptFiles, type FileFilter, type RejectedFile } from './accept-files';
export { type ClipboardOptions, enableClipboard } from './clipboard/enable-clipboard';
export { enableNativeDrags } from './enable';
export { draggedElement } from './page-drag';
export { type PickOptions, pickFiles } from './pick-files';
export type { NativeOptions } from './setting';
