import { extendStrings } from '../../core/services/i18n.ts';
import { EXPORT_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const EXPORT_LAZY_STRINGS = extendStrings(EXPORT_STRINGS, {
  scope: 'Rows',
  view: 'Current view',
  all: 'All data',
  selection: 'Selected cells',
  viewHint: 'As filtered and sorted, with totals and the rows of closed groups.',
  allHint: 'Every row and column, with no filter or grouping.',
  selectionHint: 'Only the cells that are selected in the grid.',
  format: 'Format',
  xlsx: 'Excel',
  name: 'File name',
  total: 'Total',
  level: 'Subtotal of',
  nodeLevel: 'Level',
  cellError: '#ERROR',
  loading: 'The rows are still loading.',
  preparing: 'Preparing…',
  progress: (rows: string) => `${rows} rows written`,
  saved: (name: string) => `Exported ${name}.`,
  tooLong: (rows: string, limit: string) =>
    `This is ${rows} rows, and an Excel sheet holds ${limit}. Filter the view, or choose CSV or JSON.`,
  cellErrors: (column: string, reason: string) => `Cells of ${column} were written as errors: ${reason}`,
  lostFormats: (column: string, otherCount: number) =>
    `Excel cannot show the format of ${column}${otherCount ? ` and ${otherCount} more` : ''}, so the file has the plain values.`,
  valueBy: (value: string, level: string) => `${value} by ${level}`,
  hiddenKey: (column: string, number: number) => `${column} ${number}`,
  noSelection: 'No cells are selected.',
  notLoaded: 'Some selected rows are not loaded. Export the current view, or select fewer.',
  shortReply: 'The server sent fewer rows than it counted, so nothing was exported. Try again.',
});
