import { getWindow } from './elements.ts';

/** The text to copy, by its media type. */
export type Forms = Record<string, string>;

/** The older way to copy, and the only one on plain http. Returns whether the browser allowed it. */
function copyByCommand(view: Window, forms: Forms): boolean {
  let isWritten = false;
  const onCopy = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    for (const [type, text] of Object.entries(forms)) event.clipboardData?.setData(type, text);
    isWritten = event.clipboardData !== null;
  };
  // With nothing selected in the page, Safari runs the command only if this event is cancelled.
  const onBeforeCopy = (event: Event): void => event.preventDefault();
  view.addEventListener('beforecopy', onBeforeCopy, true);
  view.addEventListener('copy', onCopy, true);
  try {
    view.document.execCommand?.('copy');
  } finally {
    view.removeEventListener('beforecopy', onBeforeCopy, true);
    view.removeEventListener('copy', onCopy, true);
  }
  return isWritten;
}

/** Writes to the clipboard through an element's window. Rejects if the browser allows neither way. */
export async function writeClipboard(element: Element, forms: Forms): Promise<void> {
  const view = getWindow(element);
  const blobs = Object.entries(forms).map(([type, text]) => [type, new view.Blob([text], { type })]);
  try {
    await view.navigator.clipboard.write([new view.ClipboardItem(Object.fromEntries(blobs))]);
  } catch (error) {
    // The clipboard API is missing on plain http, and refused in a frame that was not given it.
    if (!copyByCommand(view, forms)) throw error;
  }
}
