import { extendStrings } from '../../core/services/i18n.ts';
import { STATE_TRANSFER_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const STATE_TRANSFER_LAZY_STRINGS = extendStrings(STATE_TRANSFER_STRINGS, {
  export: 'Export',
  exportViewHint: (name: string) => `“${name}”, with the columns and styles that it needs.`,
  exportState: 'Export everything',
  exportStateHint: 'All views, columns, styles and settings. Rows are not included.',
  import: 'Import',
  importHint: 'A view is added to yours. A file with everything replaces yours.',
  replaceQuestion: (file: string) =>
    `${file} holds a whole configuration. It replaces your views, columns, styles and settings. Undo brings them back.`,
  replace: 'Replace',
  importedView: (name: string) => `Added the view “${name}”.`,
  importedState: 'Imported the configuration.',
  leftOut: 'These entries are not valid, and were left out:',
  notInData:
    'It may be from another application; Undo takes it back. The rows here have nothing for these columns:',
  andMore: (count: number) => `and ${count} more`,
  importFailed: (file: string) => `${file} was not imported. Nothing has changed.`,
  notUnicode: 'The file is not in UTF-8 or UTF-16. Save it as UTF-8, and import it again.',
  tooLarge: (limit: number) => `The file is over the limit of ${limit.toLocaleString()} characters.`,
  reset: 'Reset',
  resetAll: 'Reset to defaults',
  resetHint: 'Back to the views and settings that the application came with.',
  resetQuestion:
    'Your own views, columns, styles and settings will be removed. Undo brings them back while this page is open.',
  wasReset: 'Everything is back to the defaults.',
});
