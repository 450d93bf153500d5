import { defineStrings } from '../../core/services/i18n.ts';

export const CUSTOM_SORT_STRINGS = defineStrings('customSort', {
  title: 'Custom sorts',
  item: 'Custom sort…',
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

/** The words of a searchable list. The view editor has such lists too, and hosts replace the words in its section. */
export const SEARCH_LIST_STRINGS = defineStrings('viewEditor', {
  noMatches: 'Nothing matches.',
  moreMatches: (count: number) => `${count} more. Search to find them.`,
});
