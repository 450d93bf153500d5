export const CLIPBOARD_STRINGS = {
  /** The message when the browser refuses `clipboardApi.copy`. */
  copyBlocked: 'The browser did not let this page write to the clipboard. Press Ctrl+C or ⌘C instead.',
  /** The message when the browser refuses `clipboardApi.paste`, as it always does on plain http. */
  pasteBlocked: 'The browser did not let this page read the clipboard. Press Ctrl+V or ⌘V instead.',
  /** The message when a copy is too large for the marks that keep text from being read as a number or a formula. */
  copiedWithoutMarks: (limit: number) =>
    `Copied as plain text, so a spreadsheet may read text such as 00420 or =1+1 as a number or a formula. To keep it as text, copy up to ${limit.toLocaleString()} cells at a time.`,
};

export type ClipboardStrings = typeof CLIPBOARD_STRINGS;
