import { defineStrings } from '../../core/services/i18n.ts';

export const RANGES_STRINGS = defineStrings('ranges', {
  summary: 'Selection summary',
  copy: 'Copy',
  copyWithHeaders: 'Copy with headers',
  cut: 'Cut',
  paste: 'Paste',
  pasteBlocked: 'The browser did not let this page read the clipboard. Press Ctrl+V or ⌘V instead.',
  fillDown: 'Fill down',
  clear: 'Clear',
  undo: 'Undo edit',
  redo: 'Redo edit',
  menu: 'Change values…',
});
