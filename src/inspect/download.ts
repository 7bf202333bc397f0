/** Some browsers read a download's URL only once the user has chosen where to save. */
const URL_LIFETIME = 60_000;

/** Has the browser save some JSON as a file. */
export function download(document: Document, name: string, json: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME);
}
