export const CLIPBOARD_STRINGS = {
  /** The message when the browser refuses `clipboardApi.copy`. */
  copyBlocked: 'The browser did not let this page write to the clipboard. Press Ctrl+C or ⌘C instead.',
  /** The message when the browser refuses `clipboardApi.paste`, as it always does on plain http. */
  pasteBlocked: 'The browser did not let this page read the clipboard. Press Ctrl+V or ⌘V instead.',
};

export type ClipboardStrings = typeof CLIPBOARD_STRINGS;
