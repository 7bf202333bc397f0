export type { NativeSourceOptions } from '../dom/internal';
export { acceptFiles, type FileFilter, type RejectedFile } from './accept-files';
export { enableNativeDrags } from './enable';
export { draggedElement } from './page-drag';
export type { NativeOptions } from './setting';
