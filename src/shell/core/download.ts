/** Some browsers read a download's address well after the click. */
const KEEP_URL_MS = 60_000;

/** Has the browser save a file. */
export function saveFile(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
