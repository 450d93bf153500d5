import { defineStrings } from '../../core/services/i18n.ts';

export const EXPRESSION_EDITOR_STRINGS = defineStrings('expressionEditor', {
  placeholder: 'Type [ for a column, or the name of a function',
  browse: 'Columns and functions',
  find: 'Find a column or function',
  nothingFound: 'No column or function has that name.',
  browseHint: 'Choose one to insert it. Ctrl+Space in the editor suggests them too.',
  columns: 'Columns',
  fields: 'Fields',
  queries: 'Named queries',
  suggestions: 'Suggestions',
  useSuggestion: (text: string) => `Use ${text}`,
  preview: 'Preview',
  onRealRows: 'On real rows',
  result: 'Result',
  previewWaits: 'Results for the first rows show here once the expression is valid.',
  previewNoRows: 'There are no rows to try it on.',
  previewNeedsChanges: 'The expression is valid. It judges changes, so it has no result until rows change.',
  types: {
    number: 'Number',
    text: 'Text',
    boolean: 'True or false',
    date: 'Date',
    array: 'List',
    any: 'Any',
  },
});
