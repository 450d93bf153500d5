import { extendStrings } from '../../core/services/i18n.ts';
import { CUSTOM_SORT_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const CUSTOM_SORT_LAZY_STRINGS = extendStrings(CUSTOM_SORT_STRINGS, {
  create: 'New custom sort',
  edit: 'Edit custom sort',
  defaultName: (column: string) => `${column} order`,
  column: 'Column',
  severalColumns: 'Several columns',
  values: 'Values in the data',
  searchValues: 'Search or type a value',
  addTyped: (value: string) => `Add “${value}”`,
  order: 'Order',
  orderHint: 'Pick values in the order that you want. Others follow in the usual order.',
  tooMany: (limit: number) => `Only the first ${limit} different values are listed.`,
  useInView: (name: string) => `Use ${name} in this view`,
  empty: 'No custom sorts yet',
  emptyHint: 'Put values in an order of your own, such as Low, Medium, High.',
  deleteQuestion: (name: string) => `Delete “${name}” from every view? Undo brings it back.`,
  remote:
    'The server sorts these rows, and cannot follow a custom sort. Switch one off to sort or group by its column.',
});
