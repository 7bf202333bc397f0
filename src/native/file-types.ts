// A file's `type` is the system's guess from its extension. Windows and Linux have none for many
// ordinary files, such as a phone's photos, unless a program that opens them is installed.

/** The usual extensions of common MIME types. Under a `*` are the others of that kind. */
const EXTENSIONS: Readonly<Record<string, string>> = {
  'image/*': 'apng avif bmp gif heic heif ico jp2 jxl png webp arw cr2 cr3 dng nef orf raf rw2',
  'image/jpeg': 'jpg jpeg jfif',
  'image/svg+xml': 'svg',
  'image/tiff': 'tif tiff',
  'audio/*': 'aac aif aiff amr flac wav wma',
  'audio/mp4': 'm4a',
  'audio/mpeg': 'mp3',
  'audio/ogg': 'ogg oga opus',
  'video/*': '3gp avi mkv ogv webm wmv',
  'video/mp4': 'mp4 m4v',
  'video/mpeg': 'mpg mpeg',
  'video/quicktime': 'mov',
  'font/*': 'otf ttf woff woff2',
  'text/*': 'csv tsv',
  'text/calendar': 'ics',
  'text/html': 'htm html',
  'text/markdown': 'md markdown',
  'text/plain': 'txt log',
  'application/gzip': 'gz',
  'application/msword': 'doc',
  'application/vnd.ms-excel': 'xls',
  'application/vnd.ms-powerpoint': 'ppt',
  'application/vnd.openxmlformats-officedocument.presentationml.presentation': 'pptx',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': 'xlsx',
  'application/vnd.openxmlformats-officedocument.wordprocessingml.document': 'docx',
  'application/yaml': 'yml yaml',
};

function fitsType(type: string, pattern: string): boolean {
  return pattern.endsWith('/*') ? type.startsWith(pattern.slice(0, -1)) : type === pattern;
}

/** The usual extensions, with their dots, of a MIME type such as `image/jpeg` or `image/*`. */
function extensionsOf(pattern: string): string[] {
  return Object.entries(EXTENSIONS)
    .filter(([type]) => fitsType(type, pattern))
    .flatMap(([, extensions]) => extensions.split(' ').map((extension) => `.${extension}`));
}

export function hasKnownType(file: File): boolean {
  return file.type !== '' && file.type !== 'application/octet-stream';
}

/** Tests files against one extension or MIME type, which is in lower case. */
export function matcherFor(pattern: string): (file: File) => boolean {
  if (pattern === '*/*') return () => true;
  const isNamed = (file: File, end: string): boolean => file.name.toLowerCase().endsWith(end);
  if (pattern.startsWith('.')) return (file) => isNamed(file, pattern);
  const [, subtype] = pattern.split('/');
  const usual = extensionsOf(pattern);
  return (file) =>
    fitsType(file.type.replace(/;.*/, ''), pattern) ||
    // The system's guess may be another program's: Excel claims CSV.
    isNamed(file, `.${subtype}`) ||
    (!hasKnownType(file) && usual.some((extension) => isNamed(file, extension)));
}
