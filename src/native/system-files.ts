/** The files and folders that macOS, Windows and Linux desktops keep for themselves. */
const NAMES = [
  /^\._/,
  /^\.(DS_Store|localized|Spotlight-V100|Trashes|fseventsd|TemporaryItems)$/i,
  /^(__MACOSX|Icon\r)$/,
  /^(Thumbs\.db|ehthumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information)$/i,
  /^\.(directory|Trash-\d+)$/,
];

/** Whether a path is one of those files, or lies in one of those folders. */
export function isSystemFile(path: string): boolean {
  return path.split('/').some((part) => NAMES.some((name) => name.test(part)));
}
